package org.topicary.tagging.linear;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.topicary.tagging.store.Input;
import org.topicary.tagging.store.Output;
import org.topicary.tagging.terms.TermVector;
import org.topicary.tagging.terms.Top;

/**
 * A shallow tree of linear classifiers, as in Parabel (Prabhu et al., 2018) and Bonsai (Khandagale et al., 2020). A leaf
 * has a classifier for each of about a hundred subjects, and a node above has one for each of its children. A node learns
 * only from the papers that have a subject below it, and a search goes down the likeliest few branches alone. So both
 * take time in proportion to the logarithm of the number of subjects.
 */
public final class LabelTree {
    private static final int BEAM = 10;
    private static final int MAX_DEPTH = 4;

    private final Node root;

    /** A leaf has subjects, and any other node has children. Either are the columns of its weights. */
    @SuppressWarnings("ArrayRecordComponent") // None is compared.
    record Node(WeightMatrix weights, int[] subjects, List<Node> children) {}

    /**
     * What one leaf makes of a paper. The arrays are shared.
     *
     * @param reach the logarithm of the chance that the paper has any of the leaf's subjects
     * @param margins those of its subjects
     */
    @SuppressWarnings("ArrayRecordComponent") // None is compared.
    public record Leaf(float reach, int[] subjects, float[] margins, Weights weights) {}

    /** For each of some of a leaf's subjects, what each of a paper's terms adds to its margin. */
    public interface Weights {
        float[][] parts(TermVector paper, int[] columns);
    }

    private record Branch(Node node, float reach) {}

    LabelTree(Node root) {
        this.root = root;
    }

    /** The logarithm of the chance that a margin stands for: minus its squared hinge loss. */
    public static float logChance(float margin) {
        return margin >= 1 ? 0 : -(1 - margin) * (1 - margin);
    }

    public List<Leaf> search(TermVector paper) {
        var leaves = new ArrayList<Leaf>();
        List<Branch> beam = List.of(new Branch(root, 0));
        while (!beam.isEmpty()) {
            var next = new ArrayList<Branch>();
            var likeliest = new Top(BEAM);
            for (Branch branch : beam) {
                Node node = branch.node;
                float[] margins = node.weights.margins(paper);
                if (node.children.isEmpty()) {
                    leaves.add(new Leaf(branch.reach, node.subjects, margins, node.weights::parts));
                }
                for (int child = 0; child < node.children.size(); child++) {
                    float reach = branch.reach + logChance(margins[child]);
                    likeliest.offer(next.size(), reach);
                    next.add(new Branch(node.children.get(child), reach));
                }
            }
            beam = Arrays.stream(likeliest.ids()).mapToObj(next::get).toList();
        }
        return leaves;
    }

    public void write(Output out) throws IOException {
        write(root, out);
    }

    public static LabelTree read(Input in, int subjects, int vocabulary) throws IOException {
        return new LabelTree(read(in, subjects, vocabulary, 0));
    }

    private static void write(Node node, Output out) throws IOException {
        out.ints(node.subjects);
        out.number(node.children.size());
        node.weights.write(out);
        for (Node child : node.children) {
            write(child, out);
        }
    }

    private static Node read(Input in, int allSubjects, int vocabulary, int depth) throws IOException {
        int[] subjects = in.ints(allSubjects);
        int count = in.number(WeightMatrix.MAX_COLUMNS + 1);
        Input.require(depth <= MAX_DEPTH && (count == 0 || subjects.length == 0), "the label tree is malformed");
        WeightMatrix weights = WeightMatrix.read(in, subjects.length + count, vocabulary);
        var children = new ArrayList<Node>();
        while (children.size() < count) {
            children.add(read(in, allSubjects, vocabulary, depth + 1));
        }
        return new Node(weights, subjects, children);
    }
}
