import { Tabs } from "@base-ui/react/tabs";
import { content, mounter } from "./react.jsx";

/** An underline that glides as long as Bowyer's, from the variables that Base UI gives it. */
const underline = { position: "absolute", left: 0, bottom: 0, height: 2, background: "blue", width: "var(--active-tab-width)", translate: "var(--active-tab-left)", transition: "translate 200ms, width 200ms" };

/** @param {boolean} hasIndicator */
const page = (hasIndicator) =>
  mounter((indices) => (
    <Tabs.Root defaultValue={0}>
      <Tabs.List aria-label="Sections" activateOnFocus style={hasIndicator ? { position: "relative" } : undefined}>
        {indices.map((index) => <Tabs.Tab key={index} value={index}>Tab {index}</Tabs.Tab>)}
        {hasIndicator && <Tabs.Indicator style={underline} />}
      </Tabs.List>
      {indices.map((index) => <Tabs.Panel key={index} value={index}>{content(index)}</Tabs.Panel>)}
    </Tabs.Root>
  ));

/** @type {(count: number, variant: string) => void} */
export const mount = (count, variant) => page(variant === "indicator")(count);
