package org.labelcut.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.labelcut.api.Hardening;
import org.labelcut.api.LabelCut;
import org.labelcut.api.SolveOptions;
import org.labelcut.io.GraphFile;
import org.labelcut.io.GraphFiles;
import org.labelcut.io.HardenQuestion;
import org.labelcut.io.HardenReport;
import org.labelcut.io.Note;
import org.labelcut.io.Question;
import org.labelcut.io.ReadOptions;

class HardenQuestionTest {
    @Test
    void aPlanComesBackInTheNamesOfTheTables(@TempDir Path folder) throws IOException {
        GraphFile file = GraphFiles.read(
                Files.writeString(folder.resolve("graph.csv"), "source,target,label\ns,x,duct\nx,t,bridge\n"),
                ReadOptions.builder().directed(false).build());
        HardenQuestion question = HardenQuestion.builder(file)
                .terminalsOf(Question.builder(file).source("s").target("t").build())
                .protectFile(Files.writeString(folder.resolve("protect.csv"), "label,cost\nduct,1\nbridge,5\n"))
                .buildFile(
                        Files.writeString(folder.resolve("build.csv"), "id,source,target,label,cost\ntunnel,x,t,,2\n"))
                .budget(3)
                .build();
        Hardening plan = LabelCut.load().harden(question.problem(), SolveOptions.defaults());
        assertThat(question.protectedIn(plan)).containsExactly("duct");
        assertThat(question.builtIn(plan)).containsExactly("tunnel");

        HardenReport report = HardenReport.builder(question, plan)
                .readTime(Duration.ofSeconds(7))
                .build();
        assertThat(report.notes()).extracting(Note::code).contains("uncuttable-edges");
        StringWriter json = new StringWriter();
        report.writeJson(json);
        assertThat(json.toString()).contains("\"read\": 7");
    }
}
