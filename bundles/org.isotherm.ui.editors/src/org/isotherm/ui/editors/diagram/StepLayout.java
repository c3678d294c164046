package org.isotherm.ui.editors.diagram;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/**
 * Where the boxes and arrows of a diagram lie, as ELK's layered algorithm puts them.
 *
 * @param boxes by the names of their steps
 */
record StepLayout(Map<String, Rectangle> boxes, List<Arrow> arrows, Point size) {
    static final StepLayout EMPTY = new StepLayout(Map.of(), List.of(), new Point(0, 0));

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    /** @param points x and y in turn */
    record Arrow(String from, String to, int[] points) {}

    /** What is laid out of a step: the size of its box, and its inputs among the other steps shown. */
    record Node(String name, Point size, List<String> inputs) {}

    /** ELK's options are shared, so one layout is made at a time. */
    static synchronized StepLayout of(List<Node> steps) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        graph.setProperty(CoreOptions.SPACING_NODE_NODE, 8.0);
        graph.setProperty(CoreOptions.SPACING_EDGE_EDGE, 5.0);
        graph.setProperty(CoreOptions.ASPECT_RATIO, 0.5);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 6.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 12.0);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        Map<String, ElkNode> nodes = new LinkedHashMap<>();
        Map<String, ElkPort> outputs = new HashMap<>();
        for (Node step : steps) {
            ElkNode node = ElkGraphUtil.createNode(graph);
            node.setDimensions(step.size.x, step.size.y);
            nodes.put(step.name, node);
        }
        Map<ElkEdge, List<String>> edges = new LinkedHashMap<>();
        for (Node step : steps) {
            // All arrows from a step leave by one port, and so share their trunk.
            step.inputs.stream()
                    .filter(input -> !input.equals(step.name))
                    .forEach(input -> edges.put(
                            ElkGraphUtil.createSimpleEdge(
                                    outputs.computeIfAbsent(input, name -> ElkGraphUtil.createPort(nodes.get(name))),
                                    nodes.get(step.name)),
                            List.of(input, step.name)));
        }
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
        Map<String, Rectangle> boxes = new LinkedHashMap<>();
        nodes.forEach((name, node) ->
                boxes.put(name, new Rectangle((int) node.getX(), (int) node.getY(), (int) node.getWidth(), (int)
                        node.getHeight())));
        return new StepLayout(
                boxes,
                edges.entrySet().stream()
                        .map(edge -> new Arrow(
                                edge.getValue().get(0),
                                edge.getValue().get(1),
                                ElkUtil.createVectorChain(
                                                edge.getKey().getSections().getFirst())
                                        .stream()
                                        .flatMapToInt(point -> IntStream.of((int) point.x, (int) point.y))
                                        .toArray()))
                        .toList(),
                new Point((int) graph.getWidth(), (int) graph.getHeight()));
    }
}
