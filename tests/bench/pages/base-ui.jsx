import { Tabs } from "@base-ui/react/tabs";
import { content, mounter } from "./react.jsx";

export const mount = mounter((indices) => (
  <Tabs.Root defaultValue={0}>
    <Tabs.List aria-label="Sections" activateOnFocus>
      {indices.map((index) => <Tabs.Tab key={index} value={index}>Tab {index}</Tabs.Tab>)}
    </Tabs.List>
    {indices.map((index) => <Tabs.Panel key={index} value={index}>{content(index)}</Tabs.Panel>)}
  </Tabs.Root>
));
