package org.labelcut.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;

/** What to make of a graph file. The defaults read a file that says everything itself. Immutable. */
public final class ReadOptions {
    private final Builder values;

    private ReadOptions(Builder values) {
        this.values = values;
    }

    /** Recognises the format, takes the obvious label attribute, and weighs each label 1. */
    public static ReadOptions defaults() {
        return builder().build();
    }

    /** Starts from {@link #defaults()}. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts from these options. */
    public Builder toBuilder() {
        return values.copy();
    }

    /** See {@link Builder#format}. */
    public Optional<String> format() {
        return Optional.ofNullable(values.format);
    }

    /** See {@link Builder#directed}. */
    public Optional<Boolean> directed() {
        return Optional.ofNullable(values.directed);
    }

    /** See {@link Builder#column}; keyed by role. */
    public Map<String, String> columns() {
        return Collections.unmodifiableMap(values.columns);
    }

    /** See {@link Builder#instance}. */
    public OptionalInt instance() {
        return values.instance;
    }

    /** See {@link Builder#label}. */
    public Optional<String> label() {
        return Optional.ofNullable(values.label);
    }

    /** See {@link Builder#labelPerEdge}. */
    public boolean labelPerEdge() {
        return values.labelPerEdge;
    }

    /** See {@link Builder#vertexLabel}. */
    public Optional<String> vertexLabel() {
        return Optional.ofNullable(values.vertexLabel);
    }

    /** See {@link Builder#labelSeparator}. */
    public String labelSeparator() {
        return values.labelSeparator;
    }

    /** See {@link Builder#labelsRequired}. */
    public boolean labelsRequired() {
        return values.labelsRequired;
    }

    /** See {@link Builder#groupsFile}. */
    public Optional<Path> groupsFile() {
        return Optional.ofNullable(values.groupsFile);
    }

    /** See {@link Builder#weightsFile}. */
    public Optional<Path> weightsFile() {
        return Optional.ofNullable(values.weightsFile);
    }

    /** See {@link Builder#weightAttribute}. */
    public Optional<String> weightAttribute() {
        return Optional.ofNullable(values.weightAttribute);
    }

    /** See {@link Builder#defaultWeight}. */
    public Optional<String> defaultWeight() {
        return Optional.ofNullable(values.defaultWeight);
    }

    /** See {@link Builder#decimalMark}. */
    public Optional<Character> decimalMark() {
        return Optional.ofNullable(values.decimalMark);
    }

    /** See {@link Builder#forbid}. */
    public List<String> forbidden() {
        return Collections.unmodifiableList(values.forbidden);
    }

    /** See {@link Builder#alreadyCut}. */
    public List<String> alreadyCut() {
        return Collections.unmodifiableList(values.alreadyCut);
    }

    /** See {@link Builder#edgesWhere}; the accepted values, keyed by attribute. */
    public Map<String, List<String>> edgesWhere() {
        return Collections.unmodifiableMap(values.edgesWhere);
    }

    /** See {@link Builder#header}. */
    public Optional<Boolean> header() {
        return Optional.ofNullable(values.header);
    }

    /** See {@link Builder#layer}. */
    public Optional<String> layer() {
        return Optional.ofNullable(values.layer);
    }

    /** See {@link Builder#verticesFile}. */
    public List<Path> verticesFiles() {
        return Collections.unmodifiableList(values.verticesFiles);
    }

    /** See {@link Builder#missing}. */
    public List<String> missing() {
        return Collections.unmodifiableList(values.missing);
    }

    /** See {@link Builder#mergeEdgesBy}. */
    public Optional<String> mergeEdgesBy() {
        return Optional.ofNullable(values.mergeEdgesBy);
    }

    /** See {@link Builder#mergeSimilarNames}. */
    public boolean mergeSimilarNames() {
        return values.mergeSimilarNames;
    }

    /** See {@link Builder#andFile}. */
    public List<Path> andFiles() {
        return Collections.unmodifiableList(values.andFiles);
    }

    /** See {@link Builder#andWhere}: the values for each attribute. */
    public Map<String, List<String>> andWhere() {
        return Collections.unmodifiableMap(values.andWhere);
    }

    /** See {@link Builder#labelPerVulnerability}. */
    public boolean labelPerVulnerability() {
        return values.labelPerVulnerability;
    }

    /** See {@link Builder#bloodHound}. */
    public boolean bloodHound() {
        return values.bloodHound;
    }

    /** See {@link Builder#strict}. */
    public boolean strict() {
        return values.strict;
    }

    /** See {@link Builder#accept}. */
    public List<String> accepted() {
        return Collections.unmodifiableList(values.accepted);
    }

    /** See {@link Builder#classLoader}. */
    public ClassLoader classLoader() {
        return values.classLoader;
    }

    /** See {@link Builder#progress}. */
    public LongConsumer progress() {
        return values.progress;
    }

    /** Collects options. Attribute names match in any case. For one thread. */
    public static final class Builder {
        private final Map<String, String> columns = new LinkedHashMap<>();
        private final List<String> forbidden = new ArrayList<>();
        private final List<String> alreadyCut = new ArrayList<>();
        private final Map<String, List<String>> edgesWhere = new LinkedHashMap<>();
        private final List<Path> verticesFiles = new ArrayList<>();
        private final List<Path> andFiles = new ArrayList<>();
        private final Map<String, List<String>> andWhere = new LinkedHashMap<>();
        private final List<String> missing = new ArrayList<>();
        private final List<String> accepted = new ArrayList<>();
        private @Nullable Boolean header;
        private @Nullable String layer;
        private @Nullable String mergeEdgesBy;
        private boolean mergeSimilarNames;
        private boolean bloodHound;
        private boolean labelPerVulnerability;
        private boolean strict;
        private @Nullable String format;
        private @Nullable Boolean directed;
        private OptionalInt instance = OptionalInt.empty();
        private @Nullable String label;
        private boolean labelPerEdge;
        private @Nullable String vertexLabel;
        private String labelSeparator = "|";
        private boolean labelsRequired = true;
        private @Nullable Path groupsFile;
        private @Nullable Path weightsFile;
        private @Nullable String weightAttribute;
        private @Nullable String defaultWeight;
        private @Nullable Character decimalMark;
        private ClassLoader classLoader = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), ReadOptions.class.getClassLoader());
        private LongConsumer progress = bytes -> {};

        private Builder() {}

        /** Reads the file in the format with this id, whatever it looks like. */
        public Builder format(String id) {
            format = Objects.requireNonNull(id, "id");
            return this;
        }

        /** Gives every edge this direction, whatever the file says. */
        public Builder directed(boolean oneWay) {
            directed = oneWay;
            return this;
        }

        /**
         * Says which column of a table, or which field of a JSON edge, plays a role.
         *
         * @param role {@code source}, {@code target}, {@code label}, or a name of your own for an attribute
         * @param positionOrName a position from 1, or a name in the header
         */
        public Builder column(String role, String positionOrName) {
            columns.put(role.toLowerCase(Locale.ROOT), Objects.requireNonNull(positionOrName, "positionOrName"));
            return this;
        }

        /** Picks one graph of a file that holds several, or one sheet of a workbook, counting from 1. */
        public Builder instance(int number) {
            if (number < 1) {
                throw new InvalidInputException("instances count from 1, so there is no instance " + number);
            }
            instance = OptionalInt.of(number);
            return this;
        }

        /**
         * Takes labels from an edge attribute, or from several joined by {@code +}, in which {@code source} and
         * {@code target} stand for the edge's ends. With several such choices between commas, an edge has the labels of
         * each. With {@code none}, edges have no labels. An attribute that has the whole text as its name comes first.
         */
        public Builder label(String attribute) {
            label = Objects.requireNonNull(attribute, "attribute");
            return this;
        }

        /** Gives each edge a label of its own, which asks for the ordinary minimum cut. */
        public Builder labelPerEdge(boolean on) {
            labelPerEdge = on;
            return this;
        }

        /** Takes labels for vertices from a vertex attribute; {@code id} stands for the vertex itself. */
        public Builder vertexLabel(String attribute) {
            vertexLabel = Objects.requireNonNull(attribute, "attribute");
            return this;
        }

        /** Sets what separates several labels in one value, {@code |} unless set. Empty turns splitting off. */
        public Builder labelSeparator(String separator) {
            labelSeparator = Objects.requireNonNull(separator, "separator");
            return this;
        }

        /** With false, a file with no obvious label attribute is read without labels, where it would be an error. */
        public Builder labelsRequired(boolean required) {
            labelsRequired = required;
            return this;
        }

        /** Adds labels from a table of risk groups and their edges. */
        public Builder groupsFile(Path file) {
            groupsFile = Objects.requireNonNull(file, "file");
            return this;
        }

        /** Takes weights from a table of labels and weights. */
        public Builder weightsFile(Path file) {
            weightsFile = Objects.requireNonNull(file, "file");
            return this;
        }

        /** Takes each label's weight from an attribute of the edges or vertices that carry it. */
        public Builder weightAttribute(String attribute) {
            weightAttribute = Objects.requireNonNull(attribute, "attribute");
            return this;
        }

        /** Weighs the labels that have no weight: a plain decimal, or {@code inf} to forbid them. */
        public Builder defaultWeight(String weight) {
            defaultWeight = Objects.requireNonNull(weight, "weight");
            return this;
        }

        /** Says whether weights have a decimal point or a decimal comma, where they do not show it. */
        public Builder decimalMark(char mark) {
            if (mark != '.' && mark != ',') {
                throw new InvalidInputException("the decimal mark must be '.' or ',', not '" + mark + "'");
            }
            decimalMark = mark;
            return this;
        }

        /** Forbids the labels that match; {@code *} matches any text. It is an error if none does. */
        public Builder forbid(String pattern) {
            forbidden.add(Objects.requireNonNull(pattern, "pattern"));
            return this;
        }

        /** Treats the labels that match as already cut, even if they are forbidden. Patterns are as for {@link #forbid}. */
        public Builder alreadyCut(String pattern) {
            alreadyCut.add(Objects.requireNonNull(pattern, "pattern"));
            return this;
        }

        /**
         * Keeps only the edges whose attribute has this value, in any case. Values for one attribute are alternatives, and
         * all the attributes must match.
         */
        public Builder edgesWhere(String attribute, String value) {
            edgesWhere.merge(Objects.requireNonNull(attribute, "attribute"), List.of(value), Builder::both);
            return this;
        }

        /** Says whether a table whose columns are given by position starts with a header, where it is not plain. */
        public Builder header(boolean present) {
            header = present;
            return this;
        }

        /** Picks a layer of a Net2Plan design by its name. */
        public Builder layer(String name) {
            layer = Objects.requireNonNull(name, "name");
            return this;
        }

        /** Adds a table with a row for each vertex: its id and its attributes. */
        public Builder verticesFile(Path file) {
            verticesFiles.add(Objects.requireNonNull(file, "file"));
            return this;
        }

        /** Marks AND the vertices that a text file names, one a line, as for {@link GraphFile#verticesListedIn}. */
        public Builder andFile(Path file) {
            andFiles.add(Objects.requireNonNull(file, "file"));
            return this;
        }

        /** Marks AND the vertices that have this value, as for {@link GraphFile#verticesWhere}, besides any others. */
        public Builder andWhere(String attribute, String value) {
            andWhere.merge(Objects.requireNonNull(attribute, "attribute"), List.of(value), Builder::both);
            return this;
        }

        private static List<String> both(List<String> earlier, List<String> later) {
            return Stream.concat(earlier.stream(), later.stream()).toList();
        }

        /** In MulVAL's graphs, gives all the facts about one vulnerability a single label: its id. */
        public Builder labelPerVulnerability(boolean on) {
            labelPerVulnerability = on;
            return this;
        }

        /** Adds a text, such as {@code NA}, that stands for no value. An edge that has it as an end is left out. */
        public Builder missing(String text) {
            missing.add(Objects.requireNonNull(text, "text"));
            return this;
        }

        /** Makes one edge, with all their labels, of the edges that have the same ends and the same value of this attribute. */
        public Builder mergeEdgesBy(String attribute) {
            mergeEdgesBy = Objects.requireNonNull(attribute, "attribute");
            return this;
        }

        /**
         * Takes vertices or labels whose names differ only by case, spaces, padding zeros or {@code .0} as one, under the
         * first spelling.
         */
        public Builder mergeSimilarNames(boolean on) {
            mergeSimilarNames = on;
            return this;
        }

        /**
         * Reads a graph in another format, such as APOC's or OpenGraph, as BloodHound's own exports are read: with a label for each
         * relationship, Tier Zero as the targets, and the kinds that cannot be traversed left out.
         */
        public Builder bloodHound(boolean on) {
            bloodHound = on;
            return this;
        }

        /** With true, a {@linkplain Note#isDoubt doubt} that reading raises is an {@link InvalidInputException}. */
        public Builder strict(boolean on) {
            strict = on;
            return this;
        }

        /** Says that the reading is right where a doubt has this {@linkplain Note#code code}. The note stays. */
        public Builder accept(String code) {
            accepted.add(Objects.requireNonNull(code, "code"));
            return this;
        }

        /** Finds formats through this class loader, in place of the current thread's. */
        public Builder classLoader(ClassLoader loader) {
            classLoader = Objects.requireNonNull(loader, "loader");
            return this;
        }

        /** Tells the receiver, on the reading thread, how many bytes of the graph file have been read. */
        public Builder progress(LongConsumer receiver) {
            progress = Objects.requireNonNull(receiver, "receiver");
            return this;
        }

        /**
         * The options so far. Later calls on this builder do not change them.
         *
         * @throws InvalidInputException if they name two sources of edge labels or two of weights
         */
        public ReadOptions build() {
            if (label != null && labelPerEdge) {
                throw new InvalidInputException("choose either --label or --label-per-edge");
            }
            if (weightsFile != null && weightAttribute != null) {
                throw new InvalidInputException("choose either --weights or --weight-attribute");
            }
            return new ReadOptions(copy());
        }

        private Builder copy() {
            Builder copy = new Builder();
            copy.columns.putAll(columns);
            copy.forbidden.addAll(forbidden);
            copy.alreadyCut.addAll(alreadyCut);
            copy.edgesWhere.putAll(edgesWhere);
            copy.verticesFiles.addAll(verticesFiles);
            copy.missing.addAll(missing);
            copy.accepted.addAll(accepted);
            copy.header = header;
            copy.layer = layer;
            copy.mergeEdgesBy = mergeEdgesBy;
            copy.mergeSimilarNames = mergeSimilarNames;
            copy.bloodHound = bloodHound;
            copy.labelPerVulnerability = labelPerVulnerability;
            copy.andFiles.addAll(andFiles);
            copy.andWhere.putAll(andWhere);
            copy.strict = strict;
            copy.format = format;
            copy.directed = directed;
            copy.instance = instance;
            copy.label = label;
            copy.labelPerEdge = labelPerEdge;
            copy.vertexLabel = vertexLabel;
            copy.labelSeparator = labelSeparator;
            copy.labelsRequired = labelsRequired;
            copy.groupsFile = groupsFile;
            copy.weightsFile = weightsFile;
            copy.weightAttribute = weightAttribute;
            copy.defaultWeight = defaultWeight;
            copy.decimalMark = decimalMark;
            copy.classLoader = classLoader;
            copy.progress = progress;
            return copy;
        }
    }
}
