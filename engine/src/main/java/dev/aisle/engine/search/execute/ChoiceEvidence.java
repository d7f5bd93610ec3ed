package dev.aisle.engine.search.execute;

import dev.aisle.engine.search.plan.QueryChoices;
import dev.aisle.engine.search.plan.QueryChoices.Choice;
import dev.aisle.engine.search.plan.words.WordClause;
import dev.aisle.engine.search.profile.BehaviouralSignals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Blends what people chose under several spellings of a query, and judges how strong that is. For one thread. */
final class ChoiceEvidence {
    // Counts of people fade with age, so each bar stands half a person below the number that it means.
    private static final float TWO = 1.5f;
    private static final float THREE = 2.5f;
    private static final float FOUR = 3.5f;

    /** Below this share of the choices, a product was likelier met by chance than looked for. */
    private static final float LEAST_SHARE = 0.005f;

    /** From this share on, two people are enough to lead, beside a product that three chose. */
    private static final float LARGE_SHARE = 0.1f;

    /** What a choice for a part of the query is worth, against one for all of it. */
    private static final float CARRIED = 0.6f;

    private final Map<Integer, Vote> byProduct = new LinkedHashMap<>();
    private int people;

    /** The evidence for the product whose first variant is {@code first}. */
    record Vote(int first, float people, float strength) {}

    /**
     * Adds the votes of {@code voters} people, whose shares weigh as those of {@code mass} people would. The same people
     * may stand behind earlier votes, so counts of people are not summed.
     */
    void add(List<Vote> votes, int voters, float mass) {
        float sum = 0;
        for (Vote vote : votes) {
            sum += vote.strength();
        }
        if (mass <= 0 || sum <= 0) {
            return;
        }
        people = Math.max(people, voters);
        for (Vote vote : votes) {
            byProduct.merge(
                    vote.first(),
                    new Vote(vote.first(), vote.people(), mass * (vote.strength() / sum)),
                    (one, other) -> new Vote(
                            one.first(), Math.max(one.people(), other.people()), one.strength() + other.strength()));
        }
    }

    /** How many people are known to have chosen anything. */
    int people() {
        return people;
    }

    /** The strongest first. */
    List<Choice> choices() {
        List<Vote> votes = new ArrayList<>(byProduct.values());
        votes.sort(Comparator.comparingDouble(vote -> -vote.strength()));
        float strength = 0;
        float all = 0;
        float most = 0;
        for (Vote vote : votes) {
            strength += vote.strength();
            all += vote.people();
            most = Math.max(most, vote.people());
        }
        boolean mayFind = people >= BehaviouralSignals.FEWEST_PEOPLE;
        boolean mayLead = people >= FOUR && all >= FOUR && most >= THREE;
        List<Choice> choices = new ArrayList<>();
        for (Vote vote : votes) {
            float share = vote.strength() / strength;
            boolean isFound = mayFind && vote.people() >= TWO && share >= LEAST_SHARE;
            boolean leads = mayLead && isFound && (vote.people() >= THREE || share >= LARGE_SHARE);
            float boost =
                    boost(vote.people(), vote.strength() / votes.getFirst().strength());
            choices.add(new Choice(vote.first(), boost, leads ? share : 0, isFound, null));
        }
        return choices;
    }

    /** The same for a longer query. Nothing leads there, and only what leads here is found. */
    List<Choice> carried(WordClause further) {
        return choices().stream()
                .map(own -> new Choice(own.first(), CARRIED * own.boost(), 0, own.lead() > 0, further))
                .toList();
    }

    /** One person gives a fifth of the most, and two give half. */
    private static float boost(float people, float ofStrongest) {
        return QueryChoices.MOST_BOOST * people * people / (people * people + 4) * (float) Math.sqrt(ofStrongest);
    }
}
