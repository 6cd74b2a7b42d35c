macro_rules! roles {
    ($($role:ident = $name:literal)*) => {
        /// A WAI-ARIA role.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Role {
            $(#[doc = concat!("`", $name, "`")] $role,)*
        }

        impl Role {
            /// The value of the `role` attribute.
            // Inlined, so that an app links only the names that it uses.
            #[inline(always)]
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$role => $name,)*
                }
            }
        }
    };
}

roles! {
    Alert="alert" AlertDialog="alertdialog" Application="application" Article="article"
    Banner="banner" Button="button" Cell="cell" Checkbox="checkbox" ColumnHeader="columnheader"
    Combobox="combobox" Complementary="complementary" ContentInfo="contentinfo" Dialog="dialog"
    Document="document" Feed="feed" Figure="figure" Form="form" Grid="grid" GridCell="gridcell"
    Group="group" Heading="heading" Img="img" Link="link" List="list" Listbox="listbox"
    ListItem="listitem" Log="log" Main="main" Marquee="marquee" Math="math" Menu="menu"
    MenuBar="menubar" MenuItem="menuitem" MenuItemCheckbox="menuitemcheckbox"
    MenuItemRadio="menuitemradio" Meter="meter" Navigation="navigation" None="none" Note="note"
    Option="option" Presentation="presentation" ProgressBar="progressbar" Radio="radio"
    RadioGroup="radiogroup" Region="region" Row="row" RowGroup="rowgroup" RowHeader="rowheader"
    ScrollBar="scrollbar" Search="search" SearchBox="searchbox" Separator="separator"
    Slider="slider" SpinButton="spinbutton" Status="status" Switch="switch" Tab="tab"
    Table="table" TabList="tablist" TabPanel="tabpanel" Term="term" TextBox="textbox"
    Timer="timer" Toolbar="toolbar" Tooltip="tooltip" Tree="tree" TreeGrid="treegrid"
    TreeItem="treeitem"
}
