package org.topicary.analytics.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Proceedings of the 9th ACM Conference | Proceedings of the ACM Conference",
                "Twenty-First Annual Symposium on 3D | Symposium on 3D",
                "CHI '95 | CHI",
                "iswc2019 | iswc"
            })
    void aVenueIsNamedWithoutItsEdition(String name, String venue) {
        assertThat(VenueSeries.withoutEdition(name)).isEqualTo(venue);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Fourteenth ACM Conference on Recommender Systems | Proceedings of the 13th ACM Conference on Recommender Systems | true",
                "The 41st International ACM SIGIR Conference on Research & Development | Proceedings of the 42nd Annual ACM SIGIR Conference on Research and Development | true",
                "Proc. 2017 ACM on Conference on Knowledge (CIKM '17) | Thirty Second International Conference on Knowledge | true",
                "SIGCHI Conference on Human Factors | Proceedings of the 2016 CHI Conference on Human Factors | true",
                "The 2019 World Wide Web Conference | 26th International Conference on World Wide Web | true",
                "XIV Workshop on Computer-Supported Work | Proceedings of the Workshop on Computer Supported Work | true",
                "26th Conference on Informaion Retrieval | 27th Conference on Information Retrieval | true",
                "Journal of Microeconomics | Journal of Macroeconomics | false",
                "ACM Conference on Multimedia | IEEE Conference on Multimedia | false",
                "International Conference on Machine Learning | European Conference on Machine Learning | false",
                "International Conference on Machine Learning | Machine Learning | false",
                "Conference on Pets | Workshop on Pets | false",
                "Conference on AI in Law | Conference on HCI in Law | false",
                "International Journal of Robotics | Journal of Robotics | false",
                "SIGIR 2019 | SIGMOD 2019 | false"
            })
    void editionsShareTheirSeriesHoweverTheyAreWorded(String one, String other, boolean same) {
        assertThat(VenueSeries.of(one).isSameAs(VenueSeries.of(other))).isEqualTo(same);
    }

    @ParameterizedTest
    @CsvSource({"Ninth Workshop,9", "Twenty-First Workshop,21", "The Thirtieth,30", "10th Workshop,10", "Workshop,0"})
    void editionsAreNumbered(String name, int edition) {
        assertThat(VenueSeries.edition(name)).isEqualTo(edition);
    }
}
