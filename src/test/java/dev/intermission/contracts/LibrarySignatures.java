package dev.intermission.contracts;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a Java program can rely on, as one line for each fact. Members are listed with the type that a caller names, not
 * the one that declares them, so moving one up to a supertype loses no line.
 */
final class LibrarySignatures {
    private static final String ROOT = "dev.intermission.";
    /** The packages under {@code planning} are the planner's own. */
    private static final Pattern LIBRARY = Pattern.compile(Pattern.quote(ROOT)
            + "(model|planning(?=\\.[A-Z])|reliability|spares|simulation|format|sheets|client)\\..*");

    private static final Pattern OWN_TYPE = Pattern.compile(Pattern.quote(ROOT) + "[\\w.$]*\\w");

    private final SortedSet<String> lines = new TreeSet<>();
    private final Set<Class<?>> seen = new HashSet<>();
    private final Deque<Class<?>> waiting = new ArrayDeque<>();

    private LibrarySignatures() {}

    /** Of the library's public types, and of any type elsewhere that their signatures hand to a caller. */
    static SortedSet<String> of(Collection<Class<?>> classes) {
        LibrarySignatures signatures = new LibrarySignatures();
        classes.stream()
                .filter(type -> LIBRARY.matcher(type.getName()).matches())
                .forEach(signatures::reach);
        while (!signatures.waiting.isEmpty()) {
            signatures.describe(signatures.waiting.pop());
        }
        return signatures.lines;
    }

    private void reach(Class<?> type) {
        if (isVisible(type) && seen.add(type)) {
            waiting.add(type);
        }
    }

    private void describe(Class<?> type) {
        add(type, "is " + kind(type));
        supertypes(type).forEach(parent -> add(type, "is a " + parent.getTypeName()));
        for (Constructor<?> constructor : type.getConstructors()) {
            add(type, "new" + parameters(constructor));
        }
        for (Field field : type.getFields()) {
            if (isOurs(field.getDeclaringClass())) {
                add(
                        type,
                        staticness(field.getModifiers()) + field.getName() + ": "
                                + field.getGenericType().getTypeName());
            }
        }
        for (Method method : type.getMethods()) {
            if (isOurs(method.getDeclaringClass()) && !method.isBridge() && !overridesObject(method)) {
                add(type, signature(method));
            }
        }
        if (canBeExtended(type)) {
            // One line for them all, so that a new abstract method, which breaks every implementer, changes it.
            add(
                    type,
                    "can be extended, given "
                            + Arrays.stream(type.getMethods())
                                    .filter(method -> Modifier.isAbstract(method.getModifiers()))
                                    .map(LibrarySignatures::signature)
                                    .sorted()
                                    .toList());
        }
    }

    private void add(Class<?> type, String fact) {
        lines.add((type.getName() + " " + fact).replace(ROOT, "").replaceAll("java\\.(lang|util)\\.(?=[A-Z])", ""));
        OWN_TYPE.matcher(fact).results().forEach(mention -> reach(Surface.load(mention.group())));
    }

    private static String kind(Class<?> type) {
        return type.isInterface() ? "an interface" : type.isEnum() ? "an enum" : "a class";
    }

    private static Stream<Type> supertypes(Class<?> type) {
        Stream<Type> direct = Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()));
        return direct.flatMap(parent -> {
            Class<?> raw = Surface.load(parent.getTypeName().replaceFirst("<.*", ""));
            if (List.of(Object.class, Record.class, Enum.class).contains(raw)) {
                return Stream.empty();
            }
            return Stream.concat(isVisible(raw) ? Stream.of(parent) : Stream.empty(), supertypes(raw));
        });
    }

    private static boolean canBeExtended(Class<?> type) {
        return !type.isSealed()
                && !Modifier.isFinal(type.getModifiers())
                && (type.isInterface() || type.getConstructors().length > 0);
    }

    private static String signature(Method method) {
        return staticness(method.getModifiers()) + method.getName() + parameters(method) + ": "
                + method.getGenericReturnType().getTypeName();
    }

    private static String parameters(Executable executable) {
        String list = names(executable.getGenericParameterTypes());
        String thrown = names(executable.getGenericExceptionTypes());
        return "(" + (executable.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static boolean overridesObject(Method method) {
        return Arrays.stream(Object.class.getMethods())
                .anyMatch(own -> own.getName().equals(method.getName())
                        && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
    }

    private static boolean isVisible(Class<?> type) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getEnclosingClass)
                .allMatch(level -> Modifier.isPublic(level.getModifiers()));
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith(ROOT);
    }

    private static String staticness(int modifiers) {
        return Modifier.isStatic(modifiers) ? "static " : "";
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
