package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.contracts.Json;
import org.topicary.contracts.audit.AuditPage;
import org.topicary.contracts.audit.AuditSummary;
import org.topicary.contracts.audit.FindingKind;

@ExtendWith(SharedStack.class)
class AuditIT {
    private static final String FAULTY =
            "id,label,parent\nr,root,\na,alpha,r\nb,beta,a\nb,beta,r\nc,gamma,r\nc,gamma,d\nd,delta,c\no,orphan,\n";

    private final Stack stack;

    AuditIT(Stack stack) {
        this.stack = stack;
    }

    @Test
    @RealData
    void csoHasItsKnownFigures() {
        stack.needCso();

        AuditSummary summary = Json.read(
                        stack.run("audit", "cso", "--format", "json").succeeded(), AuditPage.class)
                .summary();

        assertThat(List.of(summary.topicCount(), summary.parentLinkCount(), summary.rootCount()))
                .containsExactly(11_438, 18_658, 12);
        assertThat(summary.ancestorSets())
                .map(AuditSummary.AncestorSets::topics)
                .containsExactly(7808, 2217, 1106, 297, 10);
        assertThat(summary.findingCounts())
                .map(AuditSummary.FindingCount::kind, AuditSummary.FindingCount::count)
                .contains(tuple(FindingKind.CYCLE, 0), tuple(FindingKind.REDUNDANT_LINK, 1));
    }

    @Test
    void graphqlPagesThroughWhatRestAndTheCommandGive() {
        String id = Loads.text(stack, FAULTY);
        JsonNode rest = Stack.json(stack.get("/api/v1/schemes/" + id + "/audit"));
        var paged = new ArrayList<String>();
        String after = "null";
        do {
            JsonNode page = stack.data(
                    "{ scheme(id: \"%s\") { audit(first: 2, after: %s) { nodes { evidence fix { action } } pageInfo { endCursor } } } }"
                            .formatted(id, after));
            paged.addAll(page.findValuesAsText("evidence"));
            after = page.findValue("endCursor").toString();
        } while (!after.equals("null"));

        assertThat(rest.path("findings").findValuesAsText("kind")).startsWith("CYCLE", "ORPHAN", "REDUNDANT_LINK");
        assertThat(paged).isEqualTo(rest.findValuesAsText("evidence"));
        assertThat(stack.run("audit", id).succeeded())
                .contains(paged)
                .contains("Fix: for 'beta', remove parent 'root'");
    }

    @Test
    void oneTopicIsTraced() {
        String id = Loads.text(stack, FAULTY);

        assertThat(stack.data("{ scheme(id: \"" + id + "\") { ancestry(topic: \"beta\") { roots { paths } } } }")
                        .findValue("paths")
                        .asInt())
                .isEqualTo(2);
    }
}
