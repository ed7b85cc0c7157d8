package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.contracts.collection.AddReport;
import org.topicary.contracts.collection.PaperCollection;
import org.topicary.contracts.collection.PaperPage;
import org.topicary.contracts.collection.StoredPaper;
import org.topicary.contracts.collection.VolumePage;
import org.topicary.contracts.job.Job;

/** Nothing that a collection holds is lost to an upload, and nothing of an upload stays unless all of it does. */
@ExtendWith(SharedStack.class)
class CollectionUploadIT {
    private static final String FIRST =
            "id,title,abstract,authors\n1,Cats at night,They hunt.,Ada\n2,Dogs by day,They bark.,Bo\n";
    private static final String SECOND = "id,title\n1,Birds in winter\n2,Feeding fish\n";

    private final Stack stack;
    private final Publisher press;

    CollectionUploadIT(Stack stack) {
        this.stack = stack;
        this.press = new Publisher(stack);
    }

    @Test
    void rowNumbersMergeNoPapersAlsoWhenTheFilesComeAtOnce() {
        Job first = press.start("fileName=vol-2023.csv&scheme=" + press.scheme, FIRST);
        AddReport second = press.add("vol-2024.csv", SECOND);
        press.finish(first);

        assertThat(second).extracting(AddReport::added, AddReport::keptApart).containsExactly(2, 2);
        assertThat(second.notes().get(0)).contains("'Birds in winter'", "'1'", "'Cats at night'");
        assertThat(press.add("mended.csv", "id,title\n1,Birds and dogs in winter\n"))
                .extracting(AddReport::added, AddReport::updated)
                .containsExactly(0, 1);
        assertThat(papers(""))
                .map(paper -> paper.title() + " " + paper.authors() + " " + paper.file())
                .containsExactly(
                        "Cats at night [Ada] vol-2023.csv",
                        "Dogs by day [Bo] vol-2023.csv",
                        "Birds and dogs in winter [] vol-2024.csv",
                        "Feeding fish [] vol-2024.csv");
        assertThat(papers("?topic=dogs")).hasSize(2);
        assertThat(press.get("", PaperCollection.class).taggings()).allMatch(PaperCollection.Tagging::upToDate);
        assertThat(Stack.problem(409, press.send("DELETE", "/papers?id=1", null)))
                .contains("2 papers");
    }

    @Test
    void twoFilesOfOneNameAreTwoVolumesUnlessTheSecondIsSentToTheFirst() throws IOException {
        String name = Stack.newId("pets");
        assertThat(stack.run(
                                "collection",
                                "add",
                                name,
                                stack.file("papers.csv", FIRST),
                                stack.file("papers.csv", SECOND))
                        .succeeded())
                .contains("4 papers added");
        stack.run("collection", "add", name, stack.file("papers.csv", SECOND + "3,Mice\n"))
                .succeeded();
        stack.run("collection", "add", name, stack.file("late.csv", "id,title\n9,Snakes\n"), "--volume", "papers")
                .succeeded();

        assertThat(Client.of(stack, "admin", "admin")
                        .get("collections/" + name + "/volumes", VolumePage.class)
                        .volumes())
                .map(volume -> volume.name() + " " + volume.papers())
                .containsExactly("papers (2).csv 3", "papers.csv 3");
    }

    @Test
    void aTakenNameAndAStaleCountAreConflicts() {
        press.finish(press.start("create=true", FIRST));

        assertThat(Stack.problem(409, press.post("create=true", SECOND)))
                .contains("already have a collection named 'pets'");
        assertThat(Stack.problem(409, press.send("DELETE", "?expectedPapers=1", null)))
                .contains("now has 2 papers");
        Stack.problem(409, press.send("DELETE", "/papers?volume=upload&expectedPapers=1", null));
        assertThat(papers("")).hasSize(2);
        assertThat(press.send("DELETE", "?expectedPapers=2", null).statusCode()).isEqualTo(200);
    }

    @Test
    void anUploadThatIsCancelledDuringTaggingLeavesNothing() {
        String slowly = "mode=best&scheme=" + press.scheme;
        Job first = press.start(slowly, Publisher.manyPapers());
        press.awaitTagging(first);
        press.cancel(first);
        Stack.problem(404, press.send("GET", "", null));

        press.finish(press.start("", FIRST));
        Job second = press.start(slowly, "{\"id\": \"1\", \"year\": 1999}\n" + Publisher.manyPapers());
        press.awaitTagging(second);
        press.cancel(second);

        assertThat(papers("")).hasSize(2).allMatch(paper -> paper.year() == null);
        assertThat(press.get("", PaperCollection.class).taggings()).isEmpty();
    }

    private List<StoredPaper> papers(String query) {
        return press.get("/papers" + query, PaperPage.class).papers();
    }
}
