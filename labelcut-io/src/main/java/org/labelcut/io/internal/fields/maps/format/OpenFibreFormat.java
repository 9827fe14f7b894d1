package org.labelcut.io.internal.fields.maps.format;

import java.io.IOException;
import java.util.List;
import org.labelcut.io.internal.fields.maps.survey.Survey;
import org.labelcut.io.internal.fields.maps.survey.SurveyGraph;
import org.labelcut.io.internal.reading.json.JsonDocument;
import org.labelcut.io.internal.reading.json.JsonObject;
import org.labelcut.io.internal.reading.json.JsonOutline;
import org.labelcut.io.internal.reading.raw.FormatContext;
import org.labelcut.io.internal.reading.raw.GraphCollector;

/** A package of the Open Fibre Data Standard, or one of its networks alone. */
public final class OpenFibreFormat implements MapFormat {
    @Override
    public String id() {
        return "ofds";
    }

    @Override
    public String description() {
        return "a map: a JSON package of the Open Fibre Data Standard";
    }

    @Override
    public List<String> extensions() {
        return List.of();
    }

    @Override
    public boolean recognizes(String start) {
        if (!start.contains("\"networks\"") && !start.contains("\"spans\"") && !start.contains("\"describedby\"")) {
            return false;
        }
        JsonOutline outline = new JsonOutline(start);
        return !outline.hasAny("/edges", "/links/source", "/source", "/from")
                && ((outline.hasAny("/networks/spans[", "/networks/nodes[", "/networks/links/rel")
                                && !outline.hasAny("/nodes"))
                        || outline.hasAny("/spans/start", "/spans/route")
                        || (outline.hasAny("/links/rel") && outline.hasAny("/nodes/location")));
    }

    @Override
    public boolean takesColumns() {
        return true;
    }

    @Override
    public void readFile(FormatContext context) throws IOException {
        GraphCollector file = context.scratch();
        Survey survey = new Survey();
        int[] networks = {0};
        JsonDocument.read(file, document -> readNetwork(document, new JsonFeatures(file, survey), networks));
        if (survey.lines.isEmpty()) {
            file.atLine(0);
            throw file.error("this Open Fibre package holds no spans; those that it only links to are not fetched");
        }
        survey.requireOnEarth(file);
        PointFiles.addTo(survey, context);
        SurveyGraph.report(context, survey, JsonFeatures.STANDARD_ENDS);
    }

    /** A network's id may follow its spans, so networks go by their position. */
    private static void readNetwork(JsonDocument document, JsonFeatures features, int[] count) throws IOException {
        String network = "#" + count[0]++;
        document.forEachField(name -> {
            switch (name) {
                case "networks" -> document.forEachItem(inner -> readNetwork(inner, features, count));
                case "nodes" ->
                    document.forEachObject(node -> features.addPoint(node, take(node, "location"), network));
                case "spans" -> document.forEachObject(span -> features.addLine(span, take(span, "route"), network));
                default -> {
                    return false;
                }
            }
            return true;
        });
    }

    private static JsonObject take(JsonObject owner, String geometry) {
        JsonObject taken = owner.nested(geometry);
        owner.remove(geometry);
        return taken;
    }
}
