import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Day, stillToSee } from "../../report/day.ts";
import { Button, Fold, picksOf, Select } from "../controls.tsx";
import { plannedLines } from "../plan/planned.ts";
import type { TabProps } from "../rank/tab.tsx";
import { basisOf } from "../use-sheet.ts";
import { useWords } from "../words.ts";

function Leaver({
  desk,
  sheet,
  who,
  names,
}: TabProps & { who: "judge" | "candidate"; names: readonly string[] }): JSX.Element {
  const words = useWords();
  const { text } = words;
  const [name, setName] = useState("");
  const planAgain = async (): Promise<string[]> => {
    const planned = await sheet.call("sidebarDropOut", { ...basisOf(await sheet.reload()), role: who, name });
    setName("");
    await sheet.reload();
    return [text.replanned(name), ...plannedLines(planned, words)];
  };
  return (
    <div class="inline">
      <Select
        label={text.leaver[who]}
        value={name}
        picks={[{ value: "", label: text.choose }, ...picksOf(names)]}
        onChange={setName}
      />
      <Button
        label={text.planAgain}
        name={`${text.planAgain}: ${text.leaver[who]}`}
        busy={desk.doing !== null || name === ""}
        onClick={() => desk.run(text.planning, planAgain)}
      />
    </div>
  );
}

export function DropOut(props: TabProps & { day: Day; withdrawn: readonly string[] }): JSX.Element {
  const { text } = useWords();
  const { day, withdrawn } = props;
  const isVisited = (candidate: number): boolean => day.visits.some((stops) => stops.includes(candidate));
  return (
    <Fold label={text.dropOut}>
      <p class="quiet">{text.dropOutKeeps}</p>
      <Leaver {...props} who="judge" names={day.judges.filter((_, judge) => stillToSee(day, judge).length > 0)} />
      <Leaver
        {...props}
        who="candidate"
        names={day.candidates.filter((name, c) => !withdrawn.includes(name) || isVisited(c))}
      />
    </Fold>
  );
}
