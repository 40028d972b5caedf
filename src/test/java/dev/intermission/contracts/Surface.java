package dev.intermission.contracts;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.cli.Main;
import dev.intermission.format.Documents;
import jakarta.ws.rs.GET;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/**
 * What a release promises to programs written against it, as lines of text. A later version may add lines, and lose none.
 * Anything that would break a caller, such as a flag that becomes required, changes a line.
 */
public enum Surface {
    LIBRARY {
        @Override
        SortedSet<String> lines() {
            return LibrarySignatures.of(classes());
        }
    },
    COMMANDS {
        @Override
        SortedSet<String> lines() {
            return commands(commandLine().getCommandSpec()).collect(Collectors.toCollection(TreeSet::new));
        }
    },
    ROUTES {
        @Override
        SortedSet<String> lines() {
            return Stream.concat(apiRoutes(), consolePages()).collect(Collectors.toCollection(TreeSet::new));
        }
    },
    /** A generated client has a class for each of the OpenAPI document's schemas. */
    SCHEMAS {
        @Override
        SortedSet<String> lines() {
            return openApi()
                    .at("/components/schemas")
                    .propertyStream()
                    .flatMap(schema -> Stream.concat(
                                    schema.getValue()
                                            .path("properties")
                                            .propertyStream()
                                            .map(Map.Entry::getKey),
                                    schema.getValue().path("enum").valueStream().map(JsonNode::asText))
                            .map(member -> schema.getKey() + " " + member))
                    .collect(Collectors.toCollection(TreeSet::new));
        }
    };

    private static final Path CLASSES = Path.of("target", "classes");

    /** Of the project in the working directory. */
    abstract SortedSet<String> lines();

    Path fileIn(Path release) {
        return release.resolve(name().toLowerCase(Locale.ROOT) + ".txt");
    }

    /** Records a release in the folder given. What is recorded already is never overwritten. */
    public static void main(String[] args) throws IOException {
        Path release = Files.createDirectories(Path.of(args[0]));
        for (Surface surface : values()) {
            Files.write(surface.fileIn(release), surface.lines(), StandardOpenOption.CREATE_NEW);
        }
    }

    private static Stream<String> commands(CommandSpec command) {
        String name = command.qualifiedName();
        List<String> required = command.args().stream()
                .filter(ArgSpec::required)
                .map(argument -> names(argument).get(0))
                .sorted()
                .toList();
        Stream<String> arguments = command.args().stream()
                .flatMap(argument -> names(argument).stream()
                        .flatMap(flag -> uses(argument).map(use -> name + " " + flag + " " + use)));
        Stream<String> below = command.subcommands().values().stream().flatMap(sub -> commands(sub.getCommandSpec()));
        return Stream.of(Stream.of(name + " requires " + required), arguments, below)
                .flatMap(lines -> lines);
    }

    private static List<String> names(ArgSpec argument) {
        return argument instanceof CommandLine.Model.OptionSpec option
                ? List.of(option.names())
                : List.of("#" + ((CommandLine.Model.PositionalParamSpec) argument).index());
    }

    /** How many values it takes, and each value that it names. */
    private static Stream<String> uses(ArgSpec argument) {
        Stream<String> choices = Arrays.stream(argument.auxiliaryTypes())
                .filter(Class::isEnum)
                .flatMap(type -> Arrays.stream(type.getEnumConstants()))
                .map(constant -> "= " + constant.toString().toLowerCase(Locale.ROOT));
        return Stream.concat(Stream.of("takes " + argument.arity()), choices);
    }

    private static CommandLine commandLine() {
        try {
            Method factory = Main.class.getDeclaredMethod("commandLine", String[].class);
            factory.setAccessible(true);
            return (CommandLine) factory.invoke(null, (Object) new String[0]);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Main builds its command line elsewhere now", e);
        }
    }

    /** {@link ServiceContractTest} holds it to the running service. */
    private static JsonNode openApi() {
        return Documents.read(Path.of("schema", "openapi.yaml"));
    }

    private static Stream<String> apiRoutes() {
        return openApi()
                .get("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .flatMap(method -> operation(
                                method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey(), method.getValue())));
    }

    private static Stream<String> operation(String route, JsonNode operation) {
        List<JsonNode> parameters = operation.path("parameters").valueStream().toList();
        List<String> required = parameters.stream()
                .filter(parameter -> parameter.path("required").asBoolean())
                .map(parameter -> parameter.get("name").asText())
                .sorted()
                .toList();
        return Stream.of(
                        Stream.of("requires " + required),
                        parameters.stream()
                                .map(parameter -> parameter.get("in").asText() + " "
                                        + parameter.get("name").asText()),
                        mediaTypes(operation.path("requestBody")).map(type -> "takes " + type),
                        operation
                                .path("responses")
                                .propertyStream()
                                .filter(response -> response.getKey().startsWith("2"))
                                .flatMap(response -> mediaTypes(response.getValue())
                                        .map(type -> "gives " + response.getKey() + " " + type)))
                .flatMap(facts -> facts)
                .map(fact -> route + " " + fact);
    }

    private static Stream<String> mediaTypes(JsonNode body) {
        return body.path("content").properties().stream().map(content -> content.getKey());
    }

    /** People bookmark pages, and other systems link to them. Forms are the console's own affair. */
    public static Stream<String> consolePages() {
        return classes().stream()
                .filter(type -> type.getPackageName().contains(".web.console"))
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> method.isAnnotationPresent(GET.class))
                .map(method -> Stream.of(method.getDeclaringClass(), method)
                        .flatMap(level -> Stream.ofNullable(level.getAnnotation(jakarta.ws.rs.Path.class)))
                        .map(jakarta.ws.rs.Path::value)
                        .collect(Collectors.joining("/", "GET ", "")));
    }

    private static List<Class<?>> classes() {
        try (Stream<Path> files = Files.walk(CLASSES)) {
            return files.map(file -> CLASSES.relativize(file).toString())
                    .filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
                    .<Class<?>>map(
                            name -> load(name.replaceFirst("\\.class$", "").replace(File.separatorChar, '.')))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Class<?> load(String name) {
        try {
            return Class.forName(name, false, Surface.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new LinkageError(name, e);
        }
    }
}
