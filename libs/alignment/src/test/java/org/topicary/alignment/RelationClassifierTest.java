package org.topicary.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topicary.alignment.candidate.MappedScheme;
import org.topicary.alignment.exchange.ClassResolver;
import org.topicary.contracts.mapping.Cardinality;
import org.topicary.contracts.mapping.MatchRelation;

class RelationClassifierTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Agriculture and Veterinary Sciences | NARROW | Veterinary
            Economics | BROAD | Economics, Econometrics and Finance
            Genetics | BROAD | Biochemistry, Genetics and Molecular Biology
            Clinical Biochemistry | BROAD | Biochemistry and Cell Biology
            Business and Management | BROAD | Business, Management and Accounting
            Civil Engineering | BROAD | Civil and Structural Engineering
            Physical and Theoretical Chemistry | BROAD | Chemistry
            Crop and Pasture Production | BROAD | Production
            History and Philosophy of Science | BROAD | Science
            Biochemistry, medical | BROAD | Biochemistry
            Economics and Finance (miscellaneous) | BROAD | Economics and Finance
            Veterinary Sciences | CLOSE | Veterinary
            Other Agricultural and Veterinary Sciences | RELATED | Veterinary
            Physical Geography and Environmental Geoscience | RELATED | Geography
            """)
    void aListIsBroaderThanItsItemsFromEitherSide(String source, MatchRelation relation, String target) {
        assertThat(between(source, target, Cardinality.ONE_TO_ONE)).isEqualTo(relation);
        assertThat(between(target, source, Cardinality.ONE_TO_ONE)).isEqualTo(relation.inverse());
    }

    @Test
    void aListDoesNotGoUnderOneOfItsItemsFromFineToCoarseEither() {
        assertThat(between("Agriculture and Veterinary Sciences", "Veterinary", Cardinality.MANY_TO_ONE))
                .isEqualTo(MatchRelation.NARROW);
    }

    @Test
    void whatIsUnderABroaderCounterpartNeedNotBeNarrower() {
        ClassResolver target =
                Samples.scheme("b", "1|Economics, Econometrics and Finance\n2|Economics and Econometrics|1");
        var relations = new RelationClassifier(
                side("Economics"), new MappedScheme(target.snapshot(), List.of()), Cardinality.ONE_TO_ONE);

        assertThat(relations.between(0, target.require("2"), target.require("1")))
                .isEqualTo(MatchRelation.BROAD);
    }

    private static MatchRelation between(String source, String target, Cardinality cardinality) {
        return new RelationClassifier(side(source), side(target), cardinality).between(0, 0, 0);
    }

    private static MappedScheme side(String label) {
        return new MappedScheme(Samples.scheme("a", "1|" + label).snapshot(), List.of());
    }
}
