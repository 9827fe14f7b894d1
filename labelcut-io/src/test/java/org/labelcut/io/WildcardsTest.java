package org.labelcut.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelcut.io.Reading.doubts;
import static org.labelcut.io.Reading.edges;
import static org.labelcut.io.Reading.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Names with a star, which may stand for other names of the file. */
class WildcardsTest {
    @ParameterizedTest
    @CsvSource({
        "web-*, web-eu, true, true",
        "web*, web01, true, true",
        "db-*-prod, db-7-prod, true, true",
        "*.example.org, www.example.org, true, false",
        "web-*, mail-1, false, false",
        "char*, charset, false, false",
        "a*b, a+b, false, false"
    })
    void aStarIsADoubtWhereItCoversAnotherName(String pattern, String other, boolean asEnd, boolean asLabel) {
        assertThat(doubts(read("source,target,label\ns," + other + ",a\n" + pattern + ",t,b\n"))
                        .contains("wide-ends"))
                .isEqualTo(asEnd);
        assertThat(doubts(read("source,target,label\ns,m," + other + "\nm,t," + pattern + "\n"))
                        .contains("labels-like-lists"))
                .isEqualTo(asLabel);
    }

    @Test
    void anEndWithAStarIsExpanded() {
        GraphFile file = read(
                "source,target,label\ns,web-1,a\nweb-*,t,b\n",
                ReadOptions.builder().directed(true).set("expand-ends", "true"));
        assertThat(edges(file)).containsExactlyInAnyOrder("s>web-1[a]", "web-*>t[b]", "web-1>t[b]");
        assertThat(doubts(file)).isEmpty();
    }

    @Test
    void aStarThatIsJoinedToWhatItCoversIsAVertex() {
        assertThat(doubts(read("source,target,label\nweb-1,web-*,a\nweb-*,t,b\n")))
                .isEmpty();
    }
}
