import { Content, List, Root, Trigger } from "@radix-ui/react-tabs";
import { content, mounter } from "./react.jsx";

export const mount = mounter((indices) => (
  <Root defaultValue="0">
    <List aria-label="Sections">
      {indices.map((index) => <Trigger key={index} value={`${index}`}>Tab {index}</Trigger>)}
    </List>
    {indices.map((index) => <Content key={index} value={`${index}`}>{content(index)}</Content>)}
  </Root>
));
