package org.labelcut.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelcut.io.Reading.assertRefused;
import static org.labelcut.io.Reading.doubts;
import static org.labelcut.io.Reading.edges;
import static org.labelcut.io.Reading.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Attributes that give an edge its direction, or that take it out of use. */
class EdgeMarksTest {
    private static String marked(String column, String value) {
        return "source,target,label," + column + "\ns,t,a," + value + "\n";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "oneway -1 t>s",
                "oneway reverse t>s",
                "ONEWAY TF t>s",
                "oneway yes s>t",
                "oneway T s>t",
                "oneway F s-t",
                "DIR_TRAVEL T t>s",
                "DIR_TRAVEL F s>t",
                "both_ways yes s-t",
                "cost,rev_cost -1,3 t>s",
                "oneway no s-t",
                "flow_direction backward t>s",
                "direction <-> s-t",
                "bidirectional false s>t",
                "isDirect true s>t",
                "TrustDirection Bidirectional s-t",
                "TrustDirection Inbound s>t",
                "trustDirection 2 t>s",
                "reverse_cost -1 s>t",
                "reverse_cost 4.5 s-t",
                "cost,reverse_cost -1,3 t>s"
            })
    void aMarkIsFollowedOnRequestAndOtherwiseDoubtedWhereItDiffers(String columns, String values, String edge) {
        String table = marked(columns, values);
        GraphFile followed =
                read(table, ReadOptions.builder().set("direction-attribute", columns.replaceFirst(".*,", "")));
        assertThat(edges(followed)).containsExactly(edge + "[a]");
        assertThat(followed.codedNotes())
                .extracting(Note::code)
                .doesNotContain("direction-assumed", "direction-ignored");
        assertThat(doubts(read(table, ReadOptions.builder().directed(true))).contains("direction-ignored"))
                .isEqualTo(!edge.equals("s>t"));
        assertThat(doubts(read(table, ReadOptions.builder().directed(false)))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"direction, inbound", "direction, 0", "wind_direction, NW", "is_direct, false"})
    void otherSensesOfTheWordsAreNoMarks(String column, String value) {
        assertThat(doubts(read(marked(column, value), ReadOptions.builder().directed(true))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "flow, forward, reverse, true",
        "Traffic, two-way, two-way, true",
        "data_flow, <-, ->, true",
        "usable, forward, both, true",
        "flow, forward, forward, false",
        "flow, -1, 1, false",
        "flow, reverse, laminar, false",
        "proxy, forward, reverse, false",
        "protocols, both, both, false"
    })
    void valuesCanShowThatAnAttributeIsAboutDirection(String column, String first, String second, boolean doubted) {
        String table = "source,target,label,length," + column + "\ns,m,a,1," + first + "\nm,t,b,2," + second + "\n";
        assertThat(doubts(read(table, ReadOptions.builder().directed(true))).contains("direction-ignored"))
                .isEqualTo(doubted);
        if (doubted) {
            assertThat(doubts(read(table, ReadOptions.builder().set("direction-attribute", column))))
                    .isEmpty();
        }
    }

    @Test
    void anUnknownMarkIsAnErrorAndAClosedEdgeIsLeftOut() {
        assertRefused(
                marked("way", "sideways"),
                ReadOptions.builder().set("direction-attribute", "way"),
                "'sideways' in 'way' is no direction");
        assertThat(edges(read(
                        marked("cost,reverse_cost", "-1,-1"),
                        ReadOptions.builder().set("direction-attribute", "reverse_cost"))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"B, a-e[w]", "FT, a>e[w]", "TF, e>a[w]"})
    void besideACodeOfStreetDataTheLettersAreNoTruthValues(String code, String edge) {
        String table = "source,target,label,oneway\na,b,x,F\na,c,y,T\na,e,w," + code + "\n";

        assertThat(edges(read(table, ReadOptions.builder().set("direction-attribute", "oneway"))))
                .containsExactly("a>b[x]", "c>a[y]", edge);
        assertRefused(
                table + "a,d,z,N\n", ReadOptions.builder().set("direction-attribute", "oneway"), "may mean no travel");
    }

    @Test
    void graphOnlineMarksDirectionsInTheTag() {
        assertThat(
                        edges(
                                read(
                                        "<graphml><graph><edge source='s' target='t' isDirect='true' label='a'/><edge source='t' target='u' isDirect='false' label='b'/></graph></graphml>")))
                .containsExactly("s>t[a]", "t-u[b]");
    }

    @ParameterizedTest
    @CsvSource({
        "status, underConstruction, true",
        "Link Status, Not in service, true",
        "phase, planned, true",
        "oper_state, lowerLayerDown, true",
        "br_status, 0, true",
        "under_construction, True, true",
        "is_built, no, true",
        "status, Planned (2031), true",
        "status, up/down, true",
        "oper, down, true",
        "condition, under construction, true",
        "status, up/up, false",
        "condition, good, false",
        "status, operational, false",
        "status, 1, false",
        "state, NO, false",
        "under_construction, False, false",
        "phase, 2, false"
    })
    void linksThatAreDownOrNotYetBuiltAreNoted(String column, String value, boolean closed) {
        assertThat(read(marked(column, value)).codedNotes().stream()
                        .anyMatch(note -> note.code().equals("closed-edges")))
                .isEqualTo(closed);
    }

    @Test
    void theAdviceOnClosedEdgesCanBePastedIntoAShell() {
        assertThat(read(marked("Link Status", "In service") + "s,t,b,Planned\n").notes())
                .anyMatch(note -> note.contains("--edges-where 'Link Status=In service' leaves"));
    }

    @ParameterizedTest
    @CsvSource({"true, false", "false, true"})
    void aRouteIsDownWithAnyLinkOrNodeBelowIt(boolean nodeIsUp, boolean linkIsUp) {
        String design = """
            <network version="6" nextElementId="20"><node id="1"/><node id="2"/><node id="3" isUp="%s"/>
            <layer id="0" name="WDM"><link id="4" originNodeId="1" destinationNodeId="2"/>
            <link id="5" originNodeId="1" destinationNodeId="3" isUp="%s"/><link id="6" originNodeId="3" destinationNodeId="2"/>
            <route id="8" demandId="7" currentPath="4"/><route id="9" demandId="7" currentPath="5 6"/></layer>
            <layer id="10" name="IP" isDefaultLayer="true"><link id="11" originNodeId="1" destinationNodeId="2" isUp="true"/></layer>
            <srg id="12" name="bridge" links="4"/><srg id="13" name="ford" links="6"/>
            <layerCouplingDemand lowerLayerDemandId="7" upperLayerLinkId="11"/></network>""".formatted(nodeIsUp, linkIsUp);
        assertThat(read(design).notes()).anyMatch(note -> note.contains("kept 1 edge marked isUp=false"));
        assertThat(edges(read(design, ReadOptions.builder().edgesWhere("isUp", "true"))))
                .containsExactly("1>2[bridge]");
        assertThat(read(design, ReadOptions.builder().labelPerEdge(true)).notes())
                .noneMatch(note -> note.contains("isUp=false"));
    }
}
