package dev.intermission.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A part of a structure that shares no component with the rest, as a decision diagram laid out in layers.
 *
 * <p>Evaluation carries a vector up through the layers. Entry i is the chance that node i's sub-diagram holds and that
 * nothing below has propagated a failure. It starts as [1] and ends as an <em>outlook</em>, [works, safe]: the chance
 * that the subsystem works, and the chance that it propagates nothing. Every step is increasing in every entry, which is
 * what lets a planner discard a partial choice whose vector is nowhere higher than a cheaper one's.
 *
 * <p>A component's outlook has the same form. In a dependency it goes on with one entry for each moment of the race.
 */
public final class Subsystem {
    public static final int WORKS = 0;
    public static final int SAFE = 1;
    static final int RACE = 2;
    static final int NEVER = -1;

    /** What a layer decides on. */
    public sealed interface Input {}

    /** A component, by its place in the asset type's list. */
    public record Leaf(int component) implements Input {}

    public record Nested(Subsystem subsystem) implements Input {}

    enum Role {
        INDEPENDENT,
        DEPENDENT,
        TRIGGER
    }

    /** One level of the diagram. A dependency's layers are adjacent, with the trigger on top. */
    public static final class Layer {
        private final Input input;
        private final Role role;
        private final int[] whenUp;
        private final int[] whenDown;
        private final boolean[] isolated;
        private final int nodesBelow;

        Layer(Input input, Role role, int[] whenUp, int[] whenDown, boolean[] isolated, int nodesBelow) {
            this.input = input;
            this.role = role;
            this.whenUp = whenUp;
            this.whenDown = whenDown;
            this.isolated = isolated;
            this.nodesBelow = nodesBelow;
        }

        public Input input() {
            return input;
        }

        /** The length of this layer's vector. Between dependents it also carries their joint chances in the race. */
        public int width(int outlookLength) {
            return whenUp.length + (role == Role.DEPENDENT ? outlookLength - RACE : 0);
        }

        /** Computes this layer's vector from the one below it and the input's outlook. Each lies at an offset in an array. */
        public void step(
                double[] below,
                int belowAt,
                int belowLength,
                double[] outlook,
                int outlookAt,
                int outlookLength,
                double[] out,
                int outAt) {
            double up = outlook[outlookAt + WORKS];
            double down = outlook[outlookAt + SAFE] - up;
            int moments = outlookLength - RACE;
            if (role == Role.TRIGGER) {
                down = 0; // The trigger fails locally before any dependent has propagated.
                for (int q = 0; q < moments; q++) {
                    down += outlook[outlookAt + RACE + q] * below[belowAt + nodesBelow + q];
                }
            }
            for (int i = 0; i < whenUp.length; i++) {
                double value = up * below[belowAt + whenUp[i]];
                out[outAt + i] = whenDown[i] == NEVER ? value : value + down * below[belowAt + whenDown[i]];
            }
            if (role == Role.DEPENDENT) {
                for (int i = 0; i < whenUp.length; i++) {
                    if (isolated[i]) {
                        out[outAt + i] = below[belowAt + whenUp[i]];
                    }
                }
                for (int q = 0; q < moments; q++) {
                    double others = belowLength > nodesBelow ? below[belowAt + nodesBelow + q] : 1;
                    out[outAt + whenUp.length + q] = others * outlook[outlookAt + RACE + q];
                }
            }
        }
    }

    private final List<Layer> layers;
    private final int[] components;

    Subsystem(List<Layer> layers) {
        this.layers = List.copyOf(layers);
        this.components = layers.stream()
                .flatMapToInt(layer -> layer.input instanceof Nested nested
                        ? nested.subsystem().components()
                        : IntStream.of(((Leaf) layer.input).component()))
                .toArray();
    }

    /** The subsystem that works while all of these do. */
    public static Subsystem series(List<Subsystem> members) {
        List<Layer> layers = new ArrayList<>();
        for (Subsystem member : members) {
            int safe = layers.isEmpty() ? 0 : SAFE;
            layers.add(new Layer(
                    new Nested(member),
                    Role.INDEPENDENT,
                    new int[] {WORKS, safe},
                    new int[] {NEVER, safe},
                    new boolean[2],
                    safe + 1));
        }
        return new Subsystem(layers);
    }

    /** From the bottom up. */
    public List<Layer> layers() {
        return layers;
    }

    public IntStream components() {
        return Arrays.stream(components);
    }

    /** This subsystem's outlook, from the outlook of each component. */
    public double[] evaluate(IntFunction<double[]> outlooks) {
        double[] vector = {1};
        for (Layer layer : layers) {
            double[] outlook = layer.input instanceof Nested nested
                    ? nested.subsystem().evaluate(outlooks)
                    : outlooks.apply(((Leaf) layer.input).component());
            double[] next = new double[layer.width(outlook.length)];
            layer.step(vector, 0, vector.length, outlook, 0, outlook.length, next, 0);
            vector = next;
        }
        return vector;
    }
}
