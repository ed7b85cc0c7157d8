package org.topicary.schemeio;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.topicary.scheme.OutsideLink;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.Topic;

class TabularSchemesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,label,parent\n1,Art,\n2,Music,1\n3,Jazz,2\n",
                "My scheme\n\nParent ID;Name;Code;Parent name\n0;Art;7;\n7;Music;8;Art\n8;Jazz;9;Music\n",
                "term\tbroader\nMusic\tArt\nJazz\tmusic\n",
                "Level 1,Level 2,Level 3\nArt,Music,Jazz\n",
                "level1,level2,level3\nArt,,\n,Music,\n,,Jazz\n",
                "Field,Subfield,Topic\nArt,,\nArt,Music,\nArt,Music,Jazz\n",
                "L1 code,L1 name,L2 code,L2 name,id,label\n1,Art,1,Music,1,Jazz\n",
                "code,title\n07,Art\n0701,Music\n070101,Jazz\n",
                "level,code,title\n1,R,Art\n2,90,Music\n3,90.1,Jazz\n",
                "code,description\n700,Art\n780,Music\n781,Jazz\n",
                "code,text\n07-XX,Art\n07Exx,Music\n7.00E+05,Jazz\n",
                "Level 1,Level 2,Level 3\nArt,Music,\nART.,Ｍusic,Jazz\u0000\n",
                "MeSH\nK01\tArt\nK01.602\tMusic\nK01.602.100\t\"Jazz\"\n",
                "Art;K01\nMusic;K01.602\nJazz;K01.602.100\n"
            })
    void everyShapeGivesTheSameHierarchy(String table) {
        assertThat(Uploads.links(Uploads.snapshot(table))).containsExactly("Art > Music", "Music > Jazz");
    }

    @ParameterizedTest
    @ValueSource(strings = {"name,parent,label@de", "title,parent,label_de", "term,broader,label (de)"})
    void aTranslationDoesNotTakeThePlaceOfTheMainLabel(String header) {
        var scheme = Uploads.snapshot(header + "\nArt,,Kunst\nCraft,Art,\n");

        assertThat(scheme.topic(0).labels()).containsExactly("Art", "Kunst");
        assertThat(scheme.parents().of(1)).containsExactly(0);
    }

    @Test
    void otherColumnsDescribeTheTopicOrAreReported() {
        var scheme = Uploads.read("""
                id,label@en,label_de,parent,synonyms,definition,deprecated,replaced by,wikipedia_url,colour
                a/1,Art,Kunst,,arts|fine art,Made things.,,,https://example.org/The Arts,red
                b,Craft,,,,,,,,
                c,Design,,a/1;b,,,yes,b,,
                """);
        Topic art = scheme.snapshot().topic(0);

        assertThat(art.iri()).isEqualTo(Uploads.BASE + "topics/a%2F1");
        assertThat(art.notation()).isEqualTo("a/1");
        assertThat(art.label("de")).isEqualTo("Kunst");
        assertThat(art.labels()).containsExactly("Art", "Kunst", "arts", "fine art");
        assertThat(art.outsideLinks()).containsExactly(new OutsideLink("seeAlso", "https://example.org/The%20Arts"));
        assertThat(scheme.snapshot().parents().of(2)).containsExactly(0, 1);
        assertThat(scheme.snapshot().topic(2).successors()).containsExactly(Uploads.BASE + "topics/b");
        assertThat(scheme.notes()).containsExactly("scheme: These columns were passed over: colour.");
    }

    @Test
    void namesakesOnDifferentPathsStayApart() {
        assertThat(Uploads.snapshot("level 1,level 2\nArt,Other\nLaw,Other\n").size())
                .isEqualTo(4);
    }

    @Test
    void depthsImplyNothingWhereTheRowsComeLevelByLevel() {
        assertThat(Uploads.links(Uploads.snapshot("label,level\nArt,0\nLaw,0\nMusic,1\nTorts,1\n")))
                .isEmpty();
        assertThat(Uploads.links(Uploads.snapshot("label,level\nArt,0\nMusic,1\nLaw,0\nTorts,1\n")))
                .containsExactly("Art > Music", "Law > Torts");
    }

    @Test
    void serialIdsImplyNoHierarchyAndAnOutlineCountsPastNine() {
        String serial =
                IntStream.rangeClosed(1, 30).mapToObj(i -> i + ",t" + i + "\n").collect(joining());

        assertThat(Uploads.links(Uploads.snapshot("id,label\n" + serial))).isEmpty();
        assertThat(Uploads.links(Uploads.snapshot("code,label\n1,a\n1.1,b\n1.10,c\n10,d\n")))
                .containsExactly("a > b", "a > c");
        assertThat(Uploads.links(Uploads.snapshot("code,label\n1700,a\n1701,b\n1710,c\n1711,d\n")))
                .containsExactly("a > b", "a > c", "a > d");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,label,parent\n1,Art,\n2,Music,9\n",
                "id,label,parent\n1,Art,\n1,Music,\n",
                "id,label,parent\n1,Art,\n2,Mus",
                "id,label,parent\n1,Art,\n,Music,1\n",
                "Art;K01\nMusic;K01.602\nJazz;K01.602.1",
                "Art;K01\nMusic;K01.602\nJazz;K01.602"
            })
    void aWrongOrCutRowIsRefusedWithItsLine(String table) {
        assertThatThrownBy(() -> Uploads.read(table)).hasMessageStartingWith("scheme, line 3: ");
    }

    @Property(tries = 100, seed = "4")
    void aShuffledTreeOfCodesGivesTheSameLinksAsItsParentColumn(@ForAll long seed) {
        var random = new Random(seed);
        var codes = new ArrayList<>(List.of("A", "B"));
        for (int i = 1; i < 40; i++) {
            codes.add(codes.get(random.nextInt(codes.size())) + "." + i);
        }
        codes.add("A.50");
        Collections.shuffle(codes, random);
        String stated = codes.stream()
                .map(code -> code + "," + code + "," + code.replaceFirst("\\.?\\w+$", "") + "\n")
                .collect(joining("", "id,label,parent\n", ""));

        assertThat(Uploads.links(Uploads.snapshot(stated.replaceAll(",[^,\n]*\n", "\n"))))
                .hasSize(40)
                .isEqualTo(Uploads.links(Uploads.snapshot(stated)));
    }

    @Test
    void openAlexConceptsStandUnderTheirNearestAncestors() {
        String art = "{'id':'https://openalex.org/C1','display_name':'Art','level':0}";
        String music = "{'id':'https://openalex.org/C2','display_name':'Music','level':1}";
        String jazz = "{'id':'https://openalex.org/C3','display_name':'Jazz','level':2,'ancestors':[" + art + ","
                + music + "]}";

        for (String file : List.of(jazz + "\n" + art + "\n", "[" + jazz + "]", "{'results':[" + jazz + "]}")) {
            assertThat(Uploads.links(Uploads.snapshot(file.replace('\'', '"'))))
                    .containsExactly("Art > Music", "Music > Jazz");
        }
        assertThatThrownBy(() -> Uploads.read((art + "\n" + jazz.substring(0, 60)).replace('\'', '"')))
                .hasMessageStartingWith("scheme, line 2: ");
    }

    @Test
    void openAlexTopicsStandUnderTheirSubfieldsAndFields() {
        Snapshot snapshot = Uploads.snapshot("""
                {"id": "https://openalex.org/T1", "display_name": "Jazz", "keywords": ["bebop"],
                 "subfield": {"id": "https://openalex.org/subfields/1210", "display_name": "Music"},
                 "field": {"id": "https://openalex.org/fields/12", "display_name": "Art"}}
                """);

        assertThat(Uploads.links(snapshot)).containsExactly("Art > Music", "Music > Jazz");
        assertThat(snapshot.find("bebop")).hasValue(1);
    }
}
