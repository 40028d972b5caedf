package dev.intermission.benchmark;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Block;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Crew;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Objective;
import dev.intermission.model.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A multi-skill project scheduling instance, from the MiniZinc data files of Young, Feydy and Schutt's library. Each activity is
 * required work on one asset. The break is one hour and each further hour costs 1, so the cost is the makespan less 1.
 */
final class ProjectFile {
    private final String text;

    private ProjectFile(String text) {
        this.text = text.replaceAll("%.*", "");
    }

    static Problem read(Path file) throws IOException {
        return new ProjectFile(Files.readString(file)).problem();
    }

    private Problem problem() {
        int[] hours = numbers(field("dur"));
        List<int[]> needs = rows("sreq");
        int[] first = numbers(field("pred"));
        int[] second = numbers(field("succ"));
        // Activities are numbered from 1, and the first and the last only mark the ends.
        List<Component> components = IntStream.range(2, hours.length)
                .mapToObj(number -> {
                    Map<String, Integer> team = new TreeMap<>();
                    int[] row = needs.get(number - 1);
                    IntStream.range(0, row.length)
                            .filter(skill -> row[skill] > 0)
                            .forEach(skill -> team.put("skill-" + skill, row[skill]));
                    Action action = new Action(
                            "do",
                            Action.When.ANY,
                            0,
                            hours[number - 1],
                            Map.of(),
                            0,
                            null,
                            null,
                            null,
                            team,
                            null,
                            null,
                            null);
                    return new Component(
                            "job-" + number,
                            new Lifetime.Fixed(1),
                            null,
                            List.of(action),
                            null,
                            null,
                            0,
                            IntStream.range(0, first.length)
                                    .filter(arc -> second[arc] == number && first[arc] > 1)
                                    .mapToObj(arc -> "job-" + first[arc])
                                    .toList(),
                            null);
                })
                .toList();
        List<Crew> crew = new ArrayList<>();
        for (int[] holds : rows("mastery")) {
            crew.add(new Crew(
                    "person-" + crew.size(),
                    1,
                    false,
                    null,
                    IntStream.range(0, holds.length)
                            .filter(skill -> holds[skill] == 1)
                            .mapToObj(skill -> "skill-" + skill)
                            .toList(),
                    0,
                    0,
                    null,
                    List.of(),
                    null));
        }
        AssetType type = new AssetType(
                "project",
                new Block.Series(components.stream()
                        .<Block>map(component -> new Block.Named(component.id()))
                        .toList()),
                Map.of(),
                0,
                List.of(),
                components);
        Asset asset = new Asset(
                "project",
                "project",
                1,
                0,
                1,
                components.stream()
                        .map(component -> new ComponentState(component.id(), ComponentState.Status.WORKING, 0, "do"))
                        .toList(),
                null);
        return new Problem(
                List.of(type),
                List.of(),
                crew,
                List.of(asset),
                new BreakWindow(
                        1,
                        Objective.MIN_COST,
                        null,
                        new BreakWindow.Extension(IntStream.of(hours).sum(), 1)),
                null);
    }

    private String field(String name) {
        return Pattern.compile("\\b" + name + "\\s*=([^;]*);")
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private List<int[]> rows(String name) {
        return Stream.of(field(name).replace("true", "1").replace("false", "0").split("\\|", -1))
                .map(ProjectFile::numbers)
                .filter(row -> row.length > 0)
                .toList();
    }

    private static int[] numbers(String list) {
        return Pattern.compile("\\d+")
                .matcher(list)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group()))
                .toArray();
    }
}
