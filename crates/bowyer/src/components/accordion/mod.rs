//! [`Accordion`] and [`MultiAccordion`]: sections under headings that open them.

mod item;
mod root;

pub use item::{
    AccordionItem, AccordionItemProps, AccordionPanel, AccordionPanelProps, AccordionTrigger,
    AccordionTriggerProps,
};
pub use root::{Accordion, AccordionProps, MultiAccordion, MultiAccordionProps};
