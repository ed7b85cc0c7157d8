package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topicary.contracts.collection.Recommendation;
import org.topicary.contracts.collection.Volume;
import org.topicary.contracts.collection.VolumePage;
import org.topicary.contracts.collection.VolumeReport;

/** The ACM proceedings, as they were exported, under CSO. */
@ExtendWith(SharedStack.class)
@RealData
class ProceedingsIT {
    private final Stack stack;
    private final Client admin;

    ProceedingsIT(Stack stack) {
        this.stack = stack;
        this.admin = Client.of(stack, "admin", "admin");
        stack.needProceedings();
    }

    @ParameterizedTest
    @CsvSource({"recsys-, recommender systems", "sigir-201, information retrieval"})
    void reportsLeadWithTheFieldOfTheirConference(String series, String field) {
        assertThat(volumes())
                .filteredOn(volume -> volume.name().contains(series))
                .hasSizeGreaterThan(9)
                .map(volume -> admin.get(
                                "collections/acm/report?volume=" + Stack.encode(volume.name()), VolumeReport.class)
                        .topics()
                        .get(0)
                        .label())
                .containsOnly(field);
    }

    @Test
    void theTopRecommendationIsMostlyFromTheSameSeries() {
        List<Volume> volumes =
                volumes().stream().filter(volume -> volume.abstracts() > 0).toList();
        long same = volumes.stream()
                .filter(volume -> admin.get(
                                "collections/acm/recommendations?first=1&volume=" + Stack.encode(volume.name()),
                                Recommendation[].class)[0]
                        .volume()
                        .name()
                        .startsWith(volume.name().substring(0, volume.name().indexOf('/') + 1)))
                .count();

        assertThat(volumes).hasSizeGreaterThan(300);
        assertThat((double) same / volumes.size()).isGreaterThanOrEqualTo(0.9);
    }

    @Test
    void deepLearningIsAmongTheFastestGrowing() {
        assertThat(stack.data(
                                "{ collection(name: \"acm\") { trends(from: 2012, until: 2019) { growing { topic { label } } } } }",
                                admin.headers())
                        .findValuesAsText("label"))
                .hasSize(10)
                .contains("deep learning");
        assertThat(stack.run("report", "acm", "--format", "json").succeeded())
                .contains("\"topics\":[")
                .doesNotContain("\"label\":\"computer science\"");
    }

    private List<Volume> volumes() {
        return admin.get("collections/acm/volumes?first=1000", VolumePage.class).volumes();
    }
}
