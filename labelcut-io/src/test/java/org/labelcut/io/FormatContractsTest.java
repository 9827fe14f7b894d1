package org.labelcut.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.labelcut.api.LabeledGraph;
import org.labelcut.io.contract.GraphFormatContract;

class FormatContractsTest {
    private abstract static class Written extends GraphFormatContract {
        @Override
        protected byte[] write(LabeledGraph graph) throws IOException {
            StringWriter text = new StringWriter();
            GraphFiles.write(graph, text, formatId());
            return text.toString().getBytes(UTF_8);
        }
    }

    @Nested
    class Csv extends Written {
        @Override
        protected String formatId() {
            return "csv";
        }

        @Test
        void aLostEdgeIsCaught() {
            GraphFormatContract lossy = new Csv() {
                @Override
                protected byte[] write(LabeledGraph graph) {
                    return "source,target,label\n0,0,x\n".getBytes(UTF_8);
                }
            };
            assertThatThrownBy(lossy::readsWhatWasWritten)
                    .hasMessageContaining("'csv' broke its contract: it read [0-0[x]]");
        }
    }

    @Nested
    class GraphMl extends Written {
        @Override
        protected String formatId() {
            return "graphml";
        }
    }

    @Nested
    class NodeLink extends Written {
        @Override
        protected String formatId() {
            return "node-link";
        }
    }
}
