// @ts-check
// What each component adds to an app's download.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cargoBuild, here, pageKb, table, wasmPage } from "./build.mjs";

const option = '<ListOption value="a">{ "A" }</ListOption>';
const menu = '<Menu><MenuTrigger>{ "A" }</MenuTrigger><MenuContent><MenuItem>{ "B" }</MenuItem></MenuContent></Menu>';

/** @type {Record<string, string>} */
const APPS = {
  Yew: '<button onclick={|_| ()}>{ "A" }</button>',
  Tabs: '<Tabs><TabList aria_label="A"><Tab value="a">{ "A" }</Tab><TabIndicator /></TabList><TabPanel value="a">{ "B" }</TabPanel></Tabs>',
  README: /html! \{([^]*)\}\s*\}\s*```/.exec(readFileSync(join(here, "../../README.md"), "utf8"))?.[1] ?? "",
  Accordion: '<Accordion><AccordionItem value="a"><AccordionTrigger /><AccordionPanel /></AccordionItem></Accordion>',
  AppShell: '<AppShell><AppHeader /><AppSidebar><Nav><NavLink href="/" /></Nav></AppSidebar><AppMain /></AppShell>',
  Badge: '<Badge>{ "A" }</Badge>',
  Pagination: "<Pagination count={9} />",
  DataTable: '<DataTable<u8> rows={TableRows::new(vec![1], |row| *row)} columns={vec![]} />',
  DatePicker: "<DatePicker />",
  FileInput: "<FileInput />",
  NumberInput: "<NumberInput />",
  Slider: "<Slider />",
  Alert: '<Alert>{ "A" }</Alert>',
  Button: '<Button>{ "A" }</Button>',
  Card: '<Card><CardTitle>{ "A" }</CardTitle></Card>',
  Checkbox: '<Checkbox>{ "A" }</Checkbox>',
  CheckboxGroup: '<CheckboxGroup><Checkbox value="a" /></CheckboxGroup>',
  Combobox: `<Combobox>${option}</Combobox>`,
  Dialog: '<Dialog><DialogTrigger /><DialogContent><DialogTitle /><DialogClose /></DialogContent></Dialog>',
  Field: "<Field><Input /></Field>",
  Form: "<Form><Field><Input /></Field></Form>",
  Grid: "<Grid><GridHead><GridRow><GridColumnHeader /></GridRow></GridHead><GridBody><GridRow><GridCell /></GridRow></GridBody></Grid>",
  Input: "<Input />",
  Listbox: `<Listbox>${option}</Listbox>`,
  Menu: menu,
  MenuBar: `<MenuBar>${menu}</MenuBar>`,
  Popover: "<Popover><PopoverTrigger /><PopoverContent /></Popover>",
  RadioGroup: '<RadioGroup><Radio value="a" /></RadioGroup>',
  Select: `<Select>${option}</Select>`,
  SkipLink: '<SkipLink target="a" />',
  Spinner: "<Spinner />",
  Switch: "<Switch />",
  Textarea: "<Textarea />",
  ThemeProvider: "<ThemeProvider />",
  Toast: "<ToastProvider />",
  ToggleGroup: '<ToggleGroup><Toggle value="a" /></ToggleGroup>',
  Toolbar: "<Toolbar><Separator /></Toolbar>",
  Tooltip: "<Tooltip><TooltipTrigger /><TooltipContent /></Tooltip>",
  Tree: '<Tree><TreeBranch value="a"><TreeItem value="b" /></TreeBranch></Tree>',
};
const chosen = process.argv.length > 2 ? ["Yew", ...process.argv.slice(2)] : Object.keys(APPS);
const all = `<>${Object.values(APPS).join("")}</>`;

const examples = join(here, "apps/bowyer/examples");
rmSync(examples, { recursive: true, force: true });
mkdirSync(examples);
for (const [name, markup] of Object.entries({ ...APPS, All: all })) {
  const imports = `#![allow(unused_braces)] ${name === "Yew" ? "" : "use bowyer::prelude::*;"} use yew::prelude::*;`;
  const main = "fn main() { yew::Renderer::<App>::new().render(); }";
  writeFileSync(join(examples, `${name.toLowerCase()}.rs`), `${imports} #[component] fn App() -> Html { html! { ${markup} } } ${main}`);
}

/**
 * @param {string[]} names
 * @param {string[]} flags
 * @returns {number[]}
 */
function sizes(names, ...flags) {
  const files = names.map((name) => name.toLowerCase());
  cargoBuild("-p", "bench-bowyer", ...flags, ...files.flatMap((file) => ["--example", file]));
  return files.map((file) => (wasmPage(`size-${file}${flags.join("")}`, `examples/${file}`), pageKb(`size-${file}${flags.join("")}`)));
}

const names = process.argv.length > 2 ? chosen : [...chosen, "All"];
const [styled, [unstyled]] = [sizes(names), sizes(["Tabs"], "--no-default-features")];
const row = (/** @type {string} */ name, /** @type {number} */ size) => [name, size.toFixed(1), (size - styled[0]).toFixed(1)];
table("An app with one component, in kB gzipped", ["App", "Size", "Over Yew"], [
  ...names.map((name, index) => row(name, styled[index])),
  row("Tabs, without `styles`", unstyled),
]);
rmSync(examples, { recursive: true });
