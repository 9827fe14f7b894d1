package org.labelcut.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.labelcut.io.Reading.assertRefused;
import static org.labelcut.io.Reading.doubts;
import static org.labelcut.io.Reading.edges;
import static org.labelcut.io.Reading.json;
import static org.labelcut.io.Reading.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelcut.io.internal.fields.maps.MapBackground;
import org.labelcut.io.internal.fields.maps.geometry.NetworkMap;
import org.labelcut.io.internal.fields.maps.geometry.Place;
import org.labelcut.io.internal.reading.field.Backgrounds;
import org.labelcut.io.internal.text.Lengths;

class MapFormatsTest {
    private static final String MILL = point("'name': 'mill'", "[10, 50]");
    private static final String QUAY = point("'name': 'quay'", "[11, 50]");

    @TempDir
    Path folder;

    private static ReadOptions.Builder discs() {
        return ReadOptions.builder().set("radius", "1km");
    }

    private static String point(String properties, String position) {
        return "{'type': 'Feature', 'properties': {" + properties + "}, 'geometry': {'type': 'Point', 'coordinates': "
                + position + "}}";
    }

    private static String line(String properties, String positions) {
        return "{'type': 'Feature', 'properties': {" + properties + "}, 'geometry': {'type': '"
                + (positions.startsWith("[[") ? "Multi" : "") + "LineString', 'coordinates': [" + positions + "]}}";
    }

    private static String collection(String... features) {
        return json("{'type': 'FeatureCollection', 'features': [" + String.join(",\n", features) + "]}");
    }

    private static NetworkMap map(GraphFile file) {
        return MapBackground.requireMap(Backgrounds.of(file));
    }

    private static String notes(GraphFile file) {
        return String.join("\n", file.notes());
    }

    @Test
    void endsWithinTheToleranceAreJoinedAndNearMissesAreNamed() {
        String map = collection(
                MILL,
                QUAY,
                line("", "[10.0002, 50], [10.5, 50.1]"),
                line("", "[11, 50], [10.5003, 50.1]"),
                line("", "[10, 50], [10.5, 49.9], [10.997, 50]"));
        GraphFile file = read(map, discs());
        assertThat(edges(file))
                .containsExactly("mill-10.50000,50.10000[]", "quay-10.50000,50.10000[]", "mill-10.99700,50.00000[]");
        assertThat(doubts(file)).containsExactly("ends-nearly-joined");
        assertThat(notes(file)).contains("the widest gap was 22 m", "'10.99700,50.00000' is 220 m from 'quay'");
        assertThat(file.resolveVertex("10.501, 50.1")).isEqualTo("10.50000,50.10000");
        assertThatThrownBy(() -> file.resolveVertex("50.1,10.5")).hasMessageContaining("no vertex is within 1 km");
        assertThat(edges(read(map, discs().set("join-within", "300m")))).endsWith("mill-quay[]");
    }

    @Test
    void neitherTwoPointsNorTheEndsOfAShortLineAreJoined() {
        GraphFile file = read(
                collection(
                        MILL,
                        point("'name': 'shed'", "[10.0003, 50]"),
                        line("", "[10, 50], [10.0003, 50]"),
                        line("", "[12, 50], [12.0003, 50]")),
                discs());
        assertThat(edges(file)).containsExactly("mill-shed[]", "12.00000,50.00000-12.00030,50.00000[]");
    }

    @Test
    void aLineThatEndsAlongAnotherIsInDoubt() {
        GraphFile file = read(collection(line("", "[[10, 50], [11, 50]], [[10.5, 50], [10.5, 51]]")), discs());
        assertThat(file.graph().vertexCount()).isEqualTo(4);
        assertThat(notes(file)).contains("lies along a line", "'10.50000,50.00000'");
    }

    @Test
    void aSpurFromATownThatALinePassesThroughIsInDoubt() {
        GraphFile file = read(collection(MILL, line("", "[9, 50], [11, 50]"), line("", "[10, 50], [10, 51]")), discs());
        assertThat(notes(file))
                .contains("at 1 place an end or a point lies along a line, and was not joined to it: 'mill';");
    }

    @Test
    void junctionsThatNearlyMeetAreInDoubtUnlessASpanJoinsThem() {
        String halves = String.join(
                ",",
                line("", "[10, 50], [10.2, 50.2], [10.5, 50]"),
                line("", "[10, 50], [10.2, 49.8], [10.5, 50.0001]"),
                line("", "[10.5011, 50], [10.7, 50.2], [11, 50]"),
                line("", "[10.5011, 50], [10.7, 49.8], [11, 50]"));
        GraphFile file = read(collection(MILL, QUAY, halves), discs());
        assertThat(doubts(file)).containsExactly("ends-nearly-joined");
        assertThat(notes(file)).contains("at 1 place", "is 79 m from '10.50110,50.00000'");
        String link = line("", "[10.5, 50.0001], [10.5011, 50]");
        assertThat(doubts(read(collection(MILL, QUAY, halves, link), discs()))).isEmpty();
    }

    @Test
    void aLineThroughATownWithLinesOfItsOwnIsNoted() {
        GraphFile file = read(
                collection(
                        MILL,
                        QUAY,
                        line("", "[9, 50], [11, 50]"),
                        line("", "[10, 50], [10.5, 51], [11, 50]"),
                        line("", "[10, 50], [10.5, 49], [11, 50]")),
                discs());
        assertThat(notes(file)).contains("lies along a line, and was not joined to it: 'mill';");
        assertThat(doubts(file)).isEmpty();
    }

    @Test
    void pointsThatAreSwappedAgainstLinesWithNoNamedEndsAreInDoubt() {
        GraphFile file = read(collection(MILL, QUAY, line("", "[50, 10], [50, 11]")), discs());
        assertThat(doubts(file)).containsExactly("coordinates");
        assertThat(notes(file)).contains("no line ends at 'mill', 'quay', but one would");
    }

    @Test
    void aBreakBetweenThePartsOfARouteIsInDoubtInAnyOrder() {
        String ends = "'name': 'torn', 'from': 'mill', 'to': 'quay'";
        String parts = "[[10, 50], [10.1, 50]], [[10.9, 50], [11, 50]]";
        GraphFile file = read(collection(MILL, QUAY, line(ends, parts)), discs());
        assertThat(doubts(file)).containsExactly("route-gaps");
        assertThat(notes(file)).contains("up to 57 km apart in 1 span", "'torn'");
        String middleAndSpur = ", [[10.9, 50], [10.1, 50]], [[10.5, 50], [10.5, 51]]";
        assertThat(doubts(read(collection(MILL, QUAY, line(ends, parts + middleAndSpur)), discs())))
                .isEmpty();
    }

    @Test
    void linesUnderAnotherNameAreInDoubt() {
        GraphFile file = read(
                json(
                        "{'nodes': [{'id': 'a', 'pos': [10.5, 50]}, {'id': 'b', 'pos': [11, 50]}], 'edges': [{'source': 'a',"
                                + " 'target': 'b', 'owner': 'x', 'path': 'LINESTRING(10.5 50, 10.7 51, 11 50)'}]}"),
                discs());
        assertThat(doubts(file)).containsExactly("spans-without-routes");
        assertThat(notes(file)).contains("'path' holds lines");
    }

    @Test
    void twoNamesForOnePlaceAreInDoubt() {
        String map = collection(
                line("'from': 'mill', 'to': 'St Mary'", "[10, 50], [11, 50]"),
                line("'from': 'Saint Mary', 'to': 'quay'", "[11, 50], [12, 50]"));
        assertThat(notes(read(map, discs()))).contains("were not joined: 'St Mary and Saint Mary'");
        assertThat(read(map, discs().set("columns", "source=none,target=none"))
                        .graph()
                        .vertexCount())
                .isEqualTo(3);
    }

    @Test
    void namedEndsAreFoundByIdOrByTheNearestOfThatName() {
        GraphFile file = read(
                collection(
                        point("'id': 1, 'name': 'Bridge'", "[10, 50]"),
                        point("'id': 2, 'name': 'Bridge'", "[20, 50]"),
                        point("'id': 3, 'name': 'Ford'", "[21, 50]"),
                        line("'source': 'survey', 'from': 'ford', 'to': 'Bridge', 'srlg': 'a|b'", "[20, 50], [21, 50]"),
                        line("'from': 3, 'to': null", "[10, 50], [21, 50]")),
                discs());
        assertThat(edges(file)).containsExactly("3-2[a, b]", "3-1[]");
        assertThat(notes(file)).contains("an end is not named in 1 span");
    }

    @Test
    void spansThatAreNotInServiceAreLeftOutUnlessChosen() {
        String map = collection(
                MILL,
                QUAY,
                line("'status': 'operational'", "[10, 50], [11, 50]"),
                line("'name': 'new', 'status': 'Under Construction'", "[10, 50], [11, 50]"));
        assertThat(edges(read(map, discs()))).hasSize(1);
        assertThat(notes(read(map, discs()))).contains("left out 1 span with the status Under Construction: 'new'");
        assertThat(edges(read(
                        map,
                        discs().set("edges-where", "status=operational")
                                .set("edges-where", "status=Under Construction"))))
                .hasSize(2);
    }

    @Test
    void theThreeFormsOfTheOpenFibreStandardGiveOneMap() throws IOException {
        String a = "{'id': 'a', 'name': 'mill', 'location': {'type': 'Point', 'coordinates': [10, 50]}}";
        String b = "{'id': 'b', 'name': 'quay', 'location': {'type': 'Point', 'coordinates': [11, 50]}}";
        String route = "[11, 50], [10.5, 50.2], [10, 50]";
        Path whole = Files.writeString(
                folder.resolve("package.json"),
                json("{'networks': [{'spans': [{'id': '1', 'start': 'a', 'end': 'b', 'route':"
                        + " {'type': 'LineString', 'coordinates': [" + route
                        + "]}}, {'id': '2', 'start': 'a', 'end': 'b', 'directed': true}, {'id': '3'}], 'nodes': ["
                        + a + ", " + b
                        + "], 'id': 'n'}, {'id': 'm', 'spans': [{'id': '1', 'start': 'a', 'end': 'z'}]}]}"));
        String ends = "'network': {'id': 'n'}, 'start': " + a + ", 'end': " + b;
        Path features = Files.writeString(
                folder.resolve("lines.geojson"),
                collection(
                        line("'id': '1', " + ends, route),
                        "{'type': 'Feature', 'geometry': null, 'properties': {'id': '2', 'directed': true, " + ends
                                + "}}",
                        "{'type': 'Feature', 'geometry': null, 'properties': {'id': '3', 'network': {'id': 'n'}, 'start': null}}"));
        Files.writeString(folder.resolve("spans.csv"), """
                id,spans/0/id,spans/0/start,spans/0/end,spans/0/directed,spans/0/route
                n,1,a,b,False,"LINESTRING (11 50, 10.5 50.2, 10 50)"
                n,2,a,b,True,
                n,3,,,,
                m,1,a,z,,
                """);
        Files.writeString(folder.resolve("nodes.csv"), """
                id,nodes/0/id,nodes/0/name,nodes/0/location
                m,a,elsewhere,POINT (0 5)
                n,a,mill,POINT (10 50)
                n,b,quay,POINT Z (11 50 3)
                """);
        for (Path path : List.of(whole, features, folder.resolve("spans.csv"), folder)) {
            GraphFile file = GraphFiles.read(path, discs().build());
            assertThat(edges(file)).as(path.toString()).containsExactly("a-b[]", "a>b[]");
            assertThat(file.resolveVertex("quay")).isEqualTo("b");
            assertThat(map(file).places())
                    .containsExactly(Optional.of(new Place(10, 50)), Optional.of(new Place(11, 50)));
            assertThat(map(file).routes().get(0).orElseThrow().places()).contains(new Place(10.5, 50.2));
            assertThat(map(file).routes().get(1).orElseThrow().isGreatCircle()).isTrue();
            assertThat(doubts(file)).containsExactly("spans-without-ends");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'nodes': [{'id': 'a', 'pos': [10.5, 50]}, {'id': 'b', 'pos': [-11, 50]}], 'edges': [{'source': 'a', 'target': 'b', 'type': 'x'}]}",
                "graph [ node [ id 0 Longitude 10.5 Latitude 50 ] node [ id 1 Longitude -11 Latitude 50 ] edge [ source 0 target 1 ] ]",
                "{'nodes': [{'id': 'a', 'lat': '50', 'lng': '10,5'}, {'id': 'b', 'lat': '50 N', 'lng': '11 W'}], 'links': [{'source': 'a', 'target': 'b'}]}",
                "{'nodes': [{'id': 'a', 'geometry': 'POINT(10.5 50)'}, {'id': 'b', 'geometry': 'POINT(-11 50)'}], 'links': [{'source': 'a', 'target': 'b'}]}",
                "source,target,wkt\na,b,'SRID=4326;LINESTRING(10.5 50, 0 51, -11 50)'",
                "{'links': [{'source': 'a', 'target': 'b', 'geometry': {'type': 'LineString', 'coordinates': [[10.5, 50], [-11, 50]]}}]}",
                "WKT,name\n'MULTILINESTRING ((10.5 50, -11 50))',north",
            })
    void coordinatesAreFoundInOtherFormats(String text) {
        GraphFile file = read(json(text), discs());
        assertThat(map(file).places())
                .containsExactly(Optional.of(new Place(10.5, 50)), Optional.of(new Place(-11, 50)));
        assertThat(file.graph().edgeLabelCount(0)).isZero();
        assertThat(doubts(file)).isEmpty();
    }

    @Test
    void verticesArePlacedByRoutesThatRunEitherWay() {
        GraphFile file =
                read(json("from,to,geometry\na,b,'LINESTRING(2 5, 1 5)'\nb,c,'LINESTRING(3 5, 2 5)'"), discs());
        assertThat(map(file).places().stream().map(place -> place.orElseThrow().longitude()))
                .containsExactly(1.0, 2.0, 3.0);
    }

    @Test
    void pointsMayComeFromAnotherFileOfEitherKind() throws IOException {
        String table = Files.writeString(folder.resolve("sites.csv"), "name;lat;lon\nmill;50;10\nquay;50;11,0\n")
                .toString();
        String points = Files.writeString(folder.resolve("sites.geojson"), collection(MILL, QUAY))
                .toString();
        for (String sites : List.of(table, points)) {
            for (String graph : List.of(collection(line("", "[10, 50], [11, 50]")), "source,target\nmill,quay\n")) {
                GraphFile file = read(graph, discs().set("vertices", sites));
                assertThat(edges(file)).containsExactly("mill-quay[]");
                assertThat(map(file).places())
                        .containsExactly(Optional.of(new Place(10, 50)), Optional.of(new Place(11, 50)));
            }
        }
    }

    @Test
    void coordinatesThatAreNoPlacesAreRefusedOrDoubted() {
        assertRefused(collection(line("", "[35, 139], [34, 135]")), discs(), "seem to be swapped");
        assertRefused(collection(line("", "[500000, 5500000], [510000, 5500000]")), discs(), "seem to be projected");
        assertRefused(collection(line("", "[1, 2], [3]")), discs(), "the position '[3]' is no longitude and latitude");
        assertRefused(collection(MILL), discs(), "there are no lines in it");
        assertRefused(
                json("a,b,wkt\n").replace("a,b", "from,to") + json("x,y,'LINESTRING(1 2, 3 4) LINESTRING(5 6, 7 8)'"),
                discs(),
                "is no LINESTRING");
        assertRefused("source,target,label\na,b,x\n", discs(), "--radius needs a map");
        assertRefused(
                collection(MILL, QUAY, line("", "[10, 50], [11, 50]")), "--radius 30km makes a label of every disc");
        String layout = json(
                "{'nodes': [{'id': 'a', 'pos': [%s]}, {'id': 'b', 'pos': [0.5, 0.1]}], 'links': [{'source': 'a', 'target': 'b', 'label': 'x'}]}");
        assertRefused(
                layout.replace("%s", "283, 248"),
                discs(),
                "at 'a', 283.0000, 248.0000 is no longitude and latitude, and so no place on earth");
        assertThat(doubts(read(layout.replace("%s", "-1, 0.3"), discs()))).containsExactly("coordinates");
        for (String position : List.of("283, 248", "-1, 0.3")) {
            assertThat(MapBackground.mapOf(Backgrounds.of(read(layout.replace("%s", position)))))
                    .isEmpty();
        }
    }

    @Test
    void aBadCoordinateGetsNoMisleadingAdvice() throws IOException {
        assertThatThrownBy(() -> read(collection(line("", "['Infinity', 50], [11, 50]")), discs()))
                .hasMessageEndingWith("is no longitude and latitude");
        Path sites = Files.writeString(folder.resolve("sites.csv"), "id,lon,lat\nmill,n/a,50\nquay,11,50\n");
        assertRefused("source,target\nmill,quay\n", discs().verticesFile(sites), "check the file of --vertices");
    }

    @Test
    void webMercatorIsUnprojectedAndOtherSystemsAreRefused() {
        String map = collection(line("", "[1113194.9079, 6446275.841], [0, 0]"))
                .replaceFirst("}$", json(", 'crs': {'properties': {'name': 'urn:ogc:def:crs:EPSG::3857'}}}"));
        assertThat(map(read(map, discs())).places().get(0).orElseThrow().metresTo(new Place(10, 50)))
                .isLessThan(0.01);
        assertRefused(map.replace("3857", "32632"), discs(), "save the map in WGS 84");
    }

    @Test
    void routesThatMissTheirNodesAreNamed() {
        GraphFile file = read(
                collection(
                        MILL,
                        QUAY,
                        line("'name': 'short', 'from': 'mill', 'to': 'quay'", "[10, 50], [10.9, 50]"),
                        line("'name': 'turned', 'from': 'mill', 'to': 'quay'", "[50, 10], [50, 11]")),
                discs());
        assertThat(doubts(file)).containsExactly("coordinates", "route-gaps");
        assertThat(notes(file)).contains("swapped in the route or at an end of 'turned'", "'short' 7.2 km from 'quay'");
    }

    @Test
    void lengthsNeedAUnit() {
        assertThat(Stream.of("20m", "1.5 KM", "2mi", "0").map(Lengths::metres))
                .containsExactly(20.0, 1500.0, 3218.688, 0.0);
        for (String text : List.of("30", "-1km", "1,5km", "km")) {
            assertThatThrownBy(() -> Lengths.metres(text)).hasMessageContaining("is no length");
        }
    }
}
