package dev.aisle.builder.signals;

import de.bwaldvogel.liblinear.FeatureNode;
import de.bwaldvogel.liblinear.Linear;
import de.bwaldvogel.liblinear.Model;
import de.bwaldvogel.liblinear.Parameter;
import de.bwaldvogel.liblinear.Problem;
import de.bwaldvogel.liblinear.SolverType;
import dev.aisle.engine.search.execute.rerank.ModelInput;
import dev.aisle.engine.search.execute.rerank.RerankWindow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Fits a ranking model by pairwise logistic regression: of two hits on one page, which was chosen? Beside the model's
 * inputs, the regression is told each hit's default score, its boost for past choices, and its position. Those three explain
 * what they can, and are then dropped, so the inputs get no credit for standing first. Only the inputs' weights are
 * much penalized, which draws the model towards the default ranking.
 */
final class PairwiseLearner {
    private static final int INPUTS = ModelInput.ALL.size();

    // The columns after the inputs. Position has a slope, and a step after each of the first places.
    private static final int SCORE = INPUTS;
    private static final int CHOSEN = SCORE + 1;
    private static final int POSITION = CHOSEN + 1;
    private static final int[] STEPS = {1, 2, 3, 4, 6, 8, 10, 12, 16, 20};
    private static final int COLUMNS = POSITION + 1 + STEPS.length;

    /** Each search gives the same number of pairs, so that each person counts the same. */
    private static final int PAIRS = 8;

    /** The standard deviation of the prior on an input's weight, in log odds for a typical difference in that input. */
    private static final double PRIOR = 0.1;

    /** The same for the other columns. */
    private static final double WIDE_PRIOR = 1;

    /** Where the default score predicts less than this, the weights are not scaled up any further. */
    private static final double LEAST_SCORE_WEIGHT = 1;

    private PairwiseLearner() {}

    /** The weight of each input that ever differs, relative to that of the default score's logarithm. */
    static Map<String, Float> fit(List<ReplayedSearch> searches) {
        List<double[]> pairs = new ArrayList<>();
        var random = new Random(0);
        searches.forEach(search -> addPairs(search, random, pairs));
        if (pairs.isEmpty()) {
            return Map.of();
        }
        double[] scales = scales(pairs);
        Linear.disableDebugOutput();
        Model model = Linear.train(problem(pairs, scales), new Parameter(SolverType.L2R_LR, 1.0 / PAIRS, 1e-4));
        double[] fitted = model.getFeatureWeights();
        int sign = model.getLabels()[0];
        double ofScore = Math.max(LEAST_SCORE_WEIGHT, sign * fitted[SCORE] * scales[SCORE]);
        Map<String, Float> weights = new HashMap<>();
        for (int input = 0; input < INPUTS; input++) {
            if (scales[input] > 0) {
                weights.put(ModelInput.ALL.get(input).key(), (float) (sign * fitted[input] * scales[input] / ofScore));
            }
        }
        return weights;
    }

    /** Each pair is a chosen hit's columns less those of one that was shown in its group and passed over. */
    private static void addPairs(ReplayedSearch search, Random random, List<double[]> pairs) {
        RerankWindow window = search.window;
        List<int[]> possible = new ArrayList<>();
        search.chosen.stream().forEach(chosen -> {
            for (int other = 0; other < window.hits().size(); other++) {
                if (!search.chosen.get(other)
                        && search.position(other) > 0
                        && window.group(other) == window.group(chosen)) {
                    possible.add(new int[] {chosen, other});
                }
            }
        });
        Collections.shuffle(possible, random);
        for (int[] pair : possible.subList(0, Math.min(PAIRS, possible.size()))) {
            double[] difference = new double[COLUMNS];
            for (int column = 0; column < COLUMNS; column++) {
                difference[column] = value(search, pair[0], column) - value(search, pair[1], column);
            }
            pairs.add(difference);
        }
    }

    private static double value(ReplayedSearch search, int hit, int column) {
        if (column < INPUTS) {
            return search.window.input(column, hit);
        }
        if (column == SCORE) {
            return Math.log(Math.max(0.01, search.window.score(hit)));
        }
        if (column == CHOSEN) {
            return Math.log1p(search.window.chosen(hit));
        }
        if (column == POSITION) {
            return Math.log(search.position(hit));
        }
        return search.position(hit) > STEPS[column - POSITION - 1] ? 1 : 0;
    }

    /** The library penalizes every weight alike, so each column is scaled to give it its prior. 0 for a constant one. */
    private static double[] scales(List<double[]> pairs) {
        double[] scales = new double[COLUMNS];
        for (int column = 0; column < COLUMNS; column++) {
            double squares = 0;
            for (double[] pair : pairs) {
                squares += pair[column] * pair[column];
            }
            double typical = Math.sqrt(squares / pairs.size());
            scales[column] = typical < 1e-4 ? 0 : (column < INPUTS ? PRIOR : WIDE_PRIOR) / typical;
        }
        return scales;
    }

    /** The library needs two classes, so every other pair is turned round. */
    private static Problem problem(List<double[]> pairs, double[] scales) {
        var problem = new Problem();
        problem.l = pairs.size();
        problem.n = COLUMNS;
        problem.bias = -1;
        problem.y = new double[problem.l];
        problem.x = new FeatureNode[problem.l][COLUMNS];
        for (int row = 0; row < problem.l; row++) {
            problem.y[row] = row % 2 == 0 ? 1 : -1;
            for (int column = 0; column < COLUMNS; column++) {
                problem.x[row][column] =
                        new FeatureNode(column + 1, problem.y[row] * pairs.get(row)[column] * scales[column]);
            }
        }
        return problem;
    }
}
