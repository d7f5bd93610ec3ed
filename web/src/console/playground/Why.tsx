import type { Explanation } from "../schemas";
import { factorReasons, groupReasons, wordReason } from "./reasons";

export function Why({ explanation, score }: { explanation: Explanation; score: number }) {
  const factors = factorReasons(explanation);
  return (
    <div className="why">
      <ul>
        {groupReasons(explanation).map((reason, place) => (
          <li key={place}>{reason}</li>
        ))}
        {explanation.words?.map((word, place) => (
          <li key={`word ${String(place)}`}>
            <strong>“{word.word}”</strong> is {wordReason(word)}.
          </li>
        ))}
      </ul>
      {factors.length > 0 && (
        <dl>
          {[...factors, ["Score", score.toFixed(1)]].map(([reason, effect]) => (
            <div key={reason}>
              <dt>{reason}</dt>
              <dd>{effect}</dd>
            </div>
          ))}
        </dl>
      )}
    </div>
  );
}
