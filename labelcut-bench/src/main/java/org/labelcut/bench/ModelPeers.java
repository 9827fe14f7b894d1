package org.labelcut.bench;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;

/**
 * The compact model as a user would write it: a binary for each label and a side for each vertex, and for each way across
 * an edge, side(tail) - side(head) ≤ the sum of its labels. An AND vertex has one Horn clause for all its edges: if every tail is
 * reached and no label is cut, then so is the vertex.
 */
final class ModelPeers {
    private static final int CP_SAT_WORKERS = 8;

    private interface Crossing {
        void accept(int[] tails, int head, int[] labels);
    }

    private ModelPeers() {}

    static Outcome cpSat(Problem problem, Duration limit) {
        long start = System.nanoTime();
        CpModel model = new CpModel();
        CpModelProto.Builder proto = model.getBuilder();
        int labelCount = problem.graph().labelCount();
        for (int label = 0; label < labelCount; label++) {
            proto.addVariablesBuilder().addDomain(0).addDomain(problem.weights().isForbidden(label) ? 0 : 1);
            proto.getFloatingPointObjectiveBuilder()
                    .addVars(label)
                    .addCoeffs(problem.weights().weight(label).doubleValue());
        }
        for (int[] range : sideRanges(problem)) {
            proto.addVariablesBuilder().addDomain(range[0]).addDomain(range[1]);
        }
        forEachCrossing(problem.graph(), (tails, head, labels) -> {
            var clause = proto.addConstraintsBuilder().getBoolOrBuilder();
            Arrays.stream(tails).forEach(tail -> clause.addLiterals(-(labelCount + tail) - 1));
            clause.addLiterals(labelCount + head);
            Arrays.stream(labels).forEach(clause::addLiterals);
        });
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(CP_SAT_WORKERS).setMaxTimeInSeconds(millisLeft(start, limit) / 1e3);
        CpSolverStatus status = solver.solve(model);
        return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE
                ? Outcome.of(status == CpSolverStatus.OPTIMAL, solver.objectiveValue(), solver.bestObjectiveBound())
                : Outcome.none("no cut");
    }

    static Outcome integerProgram(String backend, Problem problem, Duration limit) {
        long start = System.nanoTime();
        MPSolver solver = MPSolver.createSolver(backend);
        try {
            build(solver, problem);
            solver.setTimeLimit(millisLeft(start, limit));
            MPSolverParameters noGap = new MPSolverParameters();
            noGap.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            MPSolver.ResultStatus status = solver.solve(noGap);
            return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE
                    ? Outcome.of(
                            status == MPSolver.ResultStatus.OPTIMAL,
                            solver.objective().value(),
                            solver.objective().bestBound())
                    : Outcome.none("no cut");
        } catch (IllegalArgumentException timeIsUp) {
            // At its time limit HiGHS gives a status that the Java wrapper does not know.
            return Outcome.none("no answer");
        } finally {
            solver.delete();
        }
    }

    private static void build(MPSolver solver, Problem problem) {
        MPVariable[] cut = new MPVariable[problem.graph().labelCount()];
        for (int label = 0; label < cut.length; label++) {
            cut[label] = solver.makeIntVar(0, problem.weights().isForbidden(label) ? 0 : 1, "");
            solver.objective()
                    .setCoefficient(cut[label], problem.weights().weight(label).doubleValue());
        }
        List<MPVariable> sides = sideRanges(problem).stream()
                .map(range -> solver.makeIntVar(range[0], range[1], ""))
                .toList();
        forEachCrossing(problem.graph(), (tails, head, labels) -> {
            MPConstraint row = solver.makeConstraint(1 - tails.length, Double.POSITIVE_INFINITY);
            Arrays.stream(tails).forEach(tail -> row.setCoefficient(sides.get(tail), -1));
            row.setCoefficient(sides.get(head), 1);
            Arrays.stream(labels).forEach(label -> row.setCoefficient(cut[label], 1));
        });
    }

    private static List<int[]> sideRanges(Problem problem) {
        List<int[]> ranges = new ArrayList<>(Collections.nCopies(problem.graph().vertexCount(), new int[] {0, 1}));
        Arrays.stream(problem.sources()).forEach(source -> ranges.set(source, new int[] {1, 1}));
        Arrays.stream(problem.targets()).forEach(target -> ranges.set(target, new int[] {0, 0}));
        return ranges;
    }

    /** A vertex that is cut counts as not reached, so its labels join those of each edge into it. Terminals have none. */
    private static void forEachCrossing(LabeledGraph graph, Crossing crossing) {
        Map<Integer, List<Integer>> edgesIntoAnd = new TreeMap<>();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int tail = graph.tail(edge);
            int head = graph.head(edge);
            if (graph.isAnd(head)) {
                edgesIntoAnd.computeIfAbsent(head, unseen -> new ArrayList<>()).add(edge);
            } else if (tail != head) {
                crossing.accept(new int[] {tail}, head, labelsInto(graph, edge, head));
                if (!graph.isDirected(edge)) {
                    crossing.accept(new int[] {head}, tail, labelsInto(graph, edge, tail));
                }
            }
        }
        edgesIntoAnd.forEach((head, edges) -> {
            int[] tails = edges.stream().mapToInt(graph::tail).distinct().toArray();
            if (Arrays.stream(tails).noneMatch(head::equals)) {
                crossing.accept(
                        tails,
                        head,
                        edges.stream()
                                .flatMapToInt(edge -> Arrays.stream(labelsInto(graph, edge, head)))
                                .distinct()
                                .toArray());
            }
        });
    }

    private static int[] labelsInto(LabeledGraph graph, int edge, int vertex) {
        int onEdge = graph.edgeLabelCount(edge);
        int[] labels = new int[onEdge + graph.vertexLabelCount(vertex)];
        for (int i = 0; i < labels.length; i++) {
            labels[i] = i < onEdge ? graph.edgeLabel(edge, i) : graph.vertexLabel(vertex, i - onEdge);
        }
        return labels;
    }

    private static long millisLeft(long startNanos, Duration limit) {
        return Math.max(1, limit.minusNanos(System.nanoTime() - startNanos).toMillis());
    }
}
