package org.labelcut.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelcut.io.Reading.assertRefused;
import static org.labelcut.io.Reading.doubts;
import static org.labelcut.io.Reading.edges;
import static org.labelcut.io.Reading.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists of labels that must all be cut before their edge falls. */
class AlternativeLabelsTest {
    private static ReadOptions.Builder split() {
        return ReadOptions.builder().set("edge-per-label", "true");
    }

    @ParameterizedTest
    @CsvSource({
        "label, CVE-2099-1|CVE-2099-2, true",
        "label, ssh|rdp, true",
        "label, tcp/22|udp/53, true",
        "label, T1021.001|T1078, true",
        "allowed_ports, 22|443, true",
        "attackMethods, a|b, true",
        "label, CVE_2099_1|CVE_2099_2, true",
        "label, SSH:22|RDP (3389/tcp), true",
        "findings, a|b, true",
        "ports_open, 22|443, true",
        "label, 22|443, true",
        "label, ssh|3389|8081, true",
        "label, 21|22|23, false",
        "label, 441|442|443, false",
        "srlg, 22|443, false",
        "service_provider, north|south, false",
        "rights_of_way, rail|road, false",
        "label, dns-provider|ssh-gateway, false",
        "label, CVE-2099-1|firewall, false",
        "srlg, bridge|tunnel, false",
        "service, ssh, false",
        "transport, bus|tram, false"
    })
    void listsOfFlawsMethodsOrServicesAreADoubt(String column, String cell, boolean doubted) {
        String table = "source,target," + column + "\ns,t," + cell + "\n";
        assertThat(doubts(read(table)).contains("labels-like-alternatives")).isEqualTo(doubted);
        assertThat(doubts(read(table, split()))).isEmpty();
    }

    @Test
    void eachLabelGetsAnEdgeWithTheDirectionAndTheWeightOfItsRow() {
        GraphFile file = read(
                "id,source,target,label,cost,type\n1,s,m,a|b|a,2,directed\n2,m,t,,,directed\n3,t,s,c|d,5,undirected\n",
                split().weightAttribute("cost"));
        assertThat(edges(file)).containsExactlyInAnyOrder("s>m[a]", "s>m[b]", "m>t[]", "t-s[c]", "t-s[d]");
        assertThat(Reading.weights(file)).containsExactly("a=2", "b=2", "c=5", "d=5");
        assertThat(doubts(file)).isEmpty();
    }

    @Test
    void anEdgeIntoAnAndVertexCannotBeSplit() {
        assertRefused("source,target,label,type\nt,,,andvertex\ns,t,a|b,directed\n", split(), "the AND vertex 't'");
    }
}
