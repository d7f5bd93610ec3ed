import { Notice } from "../ui";
import type { Problem } from "./problems";

export function ProblemList({ problems }: { problems: Problem[] }) {
  const lines = (areWarnings: boolean) => {
    const chosen = problems.filter(({ isWarning }) => isWarning === areWarnings);
    return (
      chosen.length > 0 &&
      chosen.map(({ label, text }, place) => <p key={place}>{label ? `${label}: ${text}` : text}</p>)
    );
  };
  return (
    <>
      <Notice tone="warning" title="Fix this before you publish">
        {lines(false)}
      </Notice>
      <Notice tone="warning" title="This may not do what you expect">
        {lines(true)}
      </Notice>
    </>
  );
}
