import { useMemo, useState } from "react";
import * as Aria from "react-aria-components";
import { createRoot } from "react-dom/client";

/** @typedef {{ id: number, name: string, email: string, score: number }} Person */

const collator = new Intl.Collator("en", { numeric: true, sensitivity: "base" });
const box = { display: "block", overflow: "auto" };

/** @param {{ people: Person[] }} props */
function Table({ people }) {
  const [sort, setSort] = useState(/** @type {Aria.SortDescriptor | undefined} */ (undefined));
  const sign = sort?.direction === "descending" ? -1 : 1;
  const rows = useMemo(() => (sort ? people.toSorted((one, other) => sign * collator.compare(one.name, other.name)) : people), [people, sort]);
  return (
    <Aria.Virtualizer layout={Aria.TableLayout} layoutOptions={{ rowHeight: 45, headingHeight: 45 }}>
      <Aria.Table aria-label="People" style={{ ...box, height: 576 }} sortDescriptor={sort} onSortChange={setSort}>
        <Aria.TableHeader>
          <Aria.Column id="name" isRowHeader allowsSorting>Name</Aria.Column>
          <Aria.Column id="email" allowsSorting>Email</Aria.Column>
          <Aria.Column id="score">Score</Aria.Column>
        </Aria.TableHeader>
        <Aria.TableBody items={rows}>
          {(person) => <Aria.Row><Aria.Cell>{person.name}</Aria.Cell><Aria.Cell>{person.email}</Aria.Cell><Aria.Cell>{person.score}</Aria.Cell></Aria.Row>}
        </Aria.TableBody>
      </Aria.Table>
    </Aria.Virtualizer>
  );
}

/** @param {{ people: Person[] }} props */
const ComboBox = ({ people }) => (
  <Aria.ComboBox aria-label="Person" defaultItems={people}>
    <Aria.Input />
    <Aria.Button>Show</Aria.Button>
    <Aria.Popover>
      <Aria.Virtualizer layout={Aria.ListLayout} layoutOptions={{ rowHeight: 32 }}>
        <Aria.ListBox style={{ ...box, width: 300, maxHeight: 320 }}>{(/** @type {Person} */ person) => <Aria.ListBoxItem>{person.name}</Aria.ListBoxItem>}</Aria.ListBox>
      </Aria.Virtualizer>
    </Aria.Popover>
  </Aria.ComboBox>
);

/**
 * @param {number} count
 * @param {string} variant
 */
export function mount(count, variant) {
  const people = Array.from({ length: count }, (_, id) => {
    const number = (id * 7919) % count;
    return { id, name: `Person ${number}`, email: `p${number}@example.com`, score: id % 100 };
  });
  createRoot(document.body.appendChild(document.createElement("div"))).render(variant === "Table" ? <Table people={people} /> : <ComboBox people={people} />);
}
