package org.labelcut.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.PlanProblem;
import org.labelcut.api.Problem;

class QuestionTest {
    private static final GraphFile OFFICE = Reading.read(Reading.json("""
        {'directed': true, 'nodes': [{'id': 'a', 'role': 'user', 'site': 'x'}, {'id': 'b', 'role': 'user', 'site': 'y'},
          {'id': 'c', 'role': 'user', 'site': 'z'}, {'id': '7', 'name': 'vault'}],
         'links': [{'source': 'a', 'target': '7', 'label': 'vpn'}, {'source': 'b', 'target': '7', 'label': 'ssh'}]}"""));

    @TempDir
    Path folder;

    private static Question.Builder usersToVault() {
        return Question.builder(OFFICE).sourceWhere("role", "user").target("vault");
    }

    @Test
    void picksAddUpAndAreThenNarrowed() {
        assertThat(usersToVault().build().problem())
                .returns(List.of("a", "b", "c"), Problem::sourceNames)
                .returns(List.of("7"), Problem::targetNames);
        assertThat(usersToVault()
                        .sourceOnly("site", "x")
                        .sourceOnly("SITE", "y")
                        .sourceExcept("id", "a")
                        .build()
                        .problem()
                        .sourceNames())
                .containsExactly("b");
    }

    @Test
    void anEmptySideIsExplainedInJavasWords() {
        GraphFile file = GraphFiles.read(
                new ByteArrayInputStream("source,target,label\ns,t,a".getBytes(UTF_8)),
                "edges",
                ReadOptions.defaults());
        assertThatThrownBy(Question.builder(file).target("t")::build)
                .hasMessage("name a source with source(...), sourceFile(...) or sourceWhere(...)");
    }

    @Test
    void namingTheAttackerKeepsMulvalsGivenFacts() {
        GraphFile file = Reading.read("""
            1,"execCode(web,root)","OR",0
            2,"RULE 2 (remote exploit)","AND",0
            3,"attackerLocated(internet)","LEAF",1
            4,"vulExists(web,'CVE-1',httpd)","LEAF",1
            1,2,-1
            2,3,-1
            2,4,-1
            """);
        Question question =
                Question.builder(file).source("attackerLocated(internet)").build();
        assertThat(question.problem().sourceNames()).containsExactlyInAnyOrder("3", "4");
        assertThat(Verdict.builder(question).labels(List.of()).build().isValid())
                .isFalse();
    }

    @Test
    void aVerdictJudgesCutsAndPlans() throws IOException {
        Question question = usersToVault().build();
        assertThat(Verdict.builder(question).labels(List.of("vpn")).build().faults())
                .singleElement()
                .asString()
                .contains("b");
        PlanProblem one = PlanProblem.builder(question.problem()).budget(1).build();
        assertThat(Verdict.builder(question)
                        .labels(List.of("vpn", "ssh"))
                        .plan(one)
                        .build()
                        .isValid())
                .isFalse();
        StringWriter text = new StringWriter();
        Verdict.builder(question).labels(List.of("vpn")).plan(one).build().writeText(text);
        assertThat(text.toString()).contains("the exposure goes from 2 to 1");
        assertThatThrownBy(Verdict.builder(question)::build).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> Verdict.builder(usersToVault().build()).plan(one))
                .hasMessageContaining("another problem");
    }

    @Test
    void aCertificateProvesACutOptimalUnlessItsCheckIsCancelled() throws IOException {
        Path certificate = Files.writeString(folder.resolve("proof.json"), Reading.json("""
            {'formatVersion': 1, 'paths': [{'amount': 1, 'vertices': ['a', '7'], 'labels': ['vpn']},
              {'amount': 1, 'vertices': ['b', '7'], 'labels': ['ssh']}]}"""));
        Verdict.Builder check = Verdict.builder(usersToVault().build())
                .labels(List.of("vpn", "ssh"))
                .certificateFile(certificate);
        assertThat(check.build().isProvedOptimal()).isTrue();
        assertThat(check.build().provedBound().orElseThrow()).isEqualByComparingTo("2");
        assertThatThrownBy(check.cancelWhen(() -> true)::build).isInstanceOf(CancellationException.class);
    }
}
