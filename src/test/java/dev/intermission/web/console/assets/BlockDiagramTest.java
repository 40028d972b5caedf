package dev.intermission.web.console.assets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.intermission.fleet.AssetView;
import dev.intermission.model.AssetType;
import dev.intermission.model.Block;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Lifetime;
import dev.intermission.store.Page;
import dev.intermission.store.UnknownException;
import dev.intermission.web.console.assets.BlockDiagram.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BlockDiagramTest {
    private static final Page.Range PAGE = new Page.Range(0, 48);

    @Test
    void sharedBlocksThatUnfoldToBillionsOfBoxesAreEachOpenedOnce() {
        Map<String, Block> blocks = new HashMap<>(Map.of("b0", new Block.Parallel(named("c", 0, 2))));
        for (int level = 1; level <= 60; level++) {
            Block below = new Block.Named("b" + (level - 1));
            blocks.put("b" + level, new Block.Parallel(List.of(below, below)));
        }

        Node root = opened(diagram(new Block.Named("b60"), blocks, 2), "");

        assertThat(drawn(root).filter(node -> !node.members().isEmpty()).map(Node::name))
                .containsExactly("b60", "b59", "b58", "b57");
        assertThat(drawn(root))
                .allMatch(
                        node -> node.inside().components() == 2 && node.inside().failed() == 1);
    }

    @Test
    void aLargeStructureStaysWithinTheBudgetAndEveryComponentCanBeReached() {
        Block structure = new Block.Series(IntStream.range(0, 100)
                .<Block>mapToObj(i -> new Block.AtLeast(3, named("c", 10 * i, 10 * i + 10)))
                .toList());
        BlockDiagram diagram = diagram(structure, Map.of(), 1_000);

        assertThat(drawn(opened(diagram, "")).count()).isBetween(150L, BlockDiagram.MOST_BOXES + 1L);
        assertThat(IntStream.range(0, 100)
                        .boxed()
                        .flatMap(i -> drawn(opened(diagram, i.toString())))
                        .filter(Node::isComponent)
                        .map(Node::name))
                .hasSize(1_000)
                .doesNotHaveDuplicates();
        assertThat(opened(diagram, "99").rule()).isEqualTo("3 of 10");
    }

    @Test
    void aTypeOfOneComponentIsOneBoxWithNothingBelowIt() {
        BlockDiagram diagram = diagram(new Block.Named("c0"), Map.of(), 1);

        assertThat(drawn(opened(diagram, "")).map(Node::name)).containsExactly("c0");
        assertThatThrownBy(() -> diagram.trail("0")).isInstanceOf(UnknownException.class);
    }

    private static Node opened(BlockDiagram diagram, String address) {
        List<Node> trail = diagram.trail(address);
        Node top = trail.get(trail.size() - 1);
        diagram.open(top, PAGE);
        return top;
    }

    private static Stream<Node> drawn(Node node) {
        return Stream.concat(Stream.of(node), node.members().stream().flatMap(BlockDiagramTest::drawn));
    }

    private static List<Block> named(String prefix, int from, int to) {
        return IntStream.range(from, to)
                .<Block>mapToObj(i -> new Block.Named(prefix + i))
                .toList();
    }

    /** Of components c0, c1 and so on, the first of which has failed. */
    private static BlockDiagram diagram(Block structure, Map<String, Block> blocks, int size) {
        List<Component> components = IntStream.range(0, size)
                .mapToObj(i -> new Component("c" + i, new Lifetime.Fixed(0.9), List.of()))
                .toList();
        List<AssetView.ComponentView> states = IntStream.range(0, size)
                .mapToObj(i -> new AssetView.ComponentView(
                        "c" + i,
                        i == 0 ? ComponentState.Status.FAILED : ComponentState.Status.WORKING,
                        0,
                        0,
                        null,
                        List.of(),
                        false,
                        List.of(),
                        null,
                        null,
                        null))
                .toList();
        AssetType type = new AssetType("type", structure, blocks, 0, List.of(), components);
        return new BlockDiagram(
                type,
                ComponentHealth.of(
                        new AssetView(
                                "asset", null, "type", null, null, 1, false, 0, 1, null, null, null, null, null, null,
                                0, true, true, false, null, null, Map.of(), states, List.of(), List.of(), List.of()),
                        type));
    }
}
