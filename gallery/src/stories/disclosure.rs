use bowyer::prelude::*;
use bowyer_stories::{Story, story};
use yew::prelude::*;

use crate::plays;
use crate::style::narrow;

pub(super) fn stories() -> Vec<Story> {
    vec![one(), several(), advanced()]
}

fn questions() -> Html {
    let questions = [
        ("wood", "Which wood do you use?", "Yew for the most part, and ash for children's bows."),
        (
            "time",
            "How long does it take?",
            "A stave dries for two years, and the work takes a month.",
        ),
        ("care", "How do I care for it?", "Unstring it after use, and wax it every spring."),
    ];
    html! {
        for (value, question, answer) in questions {
            <AccordionItem {value}>
                <AccordionTrigger>{ question }</AccordionTrigger>
                <AccordionPanel>{ answer }</AccordionPanel>
            </AccordionItem>
        }
    }
}

/// Opening one closes the other. Search the page for “wax”, and its section opens.
#[story(Accordion, name = "Basic", play = plays::frame::accordion)]
fn one() -> Html {
    html! { <Accordion default_value="wood" level={HeadingLevel::H2} class={narrow()}>{ questions() }</Accordion> }
}

/// Any number can be open.
#[story(Accordion, name = "Several open")]
fn several() -> Html {
    html! { <MultiAccordion default_value={["wood", "time"]} level={HeadingLevel::H2} class={narrow()}>{ questions() }</MultiAccordion> }
}

/// Submit it as it is: the section opens, and its field takes focus.
#[story(Collapsible, name = "Basic", play = plays::frame::collapsible)]
fn advanced() -> Html {
    html! {
        <Form class={narrow()}>
            <Field label="Server"><Input default_value="sherwood.example" /></Field>
            <Collapsible>
                <CollapsibleTrigger variant={ButtonVariant::Outline}>{ "Advanced" }</CollapsibleTrigger>
                <CollapsibleContent>
                    <Field label="Port" required=true><Input r#type={InputType::Number} min={1} max={65535} /></Field>
                </CollapsibleContent>
            </Collapsible>
            <Button r#type={ButtonType::Submit}>{ "Connect" }</Button>
        </Form>
    }
}
