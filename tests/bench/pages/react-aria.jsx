import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { content, mounter } from "./react.jsx";

export const mount = mounter((indices) => (
  <Tabs defaultSelectedKey="0">
    <TabList aria-label="Sections">
      {indices.map((index) => <Tab key={index} id={`${index}`}>{`Tab ${index}`}</Tab>)}
    </TabList>
    {indices.map((index) => <TabPanel key={index} id={`${index}`}>{content(index)}</TabPanel>)}
  </Tabs>
));
