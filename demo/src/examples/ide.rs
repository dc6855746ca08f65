use leptos::prelude::*;
use leptos_attached::prelude::*;

const COLUMNS: &str = "*(100..):collapsible, Auto, 4*(140..)";
const ROWS: &str = "*(100..), Auto, 110(60..):collapsible";
const FILES: &str = "main.rs app.rs notes.md";

/// Text that outlasts a reload.
fn stored(name: &str, first: &str) -> RwSignal<String> {
    let storage = || window().local_storage().ok().flatten();
    let key = format!("ide/{name}");
    let saved = storage().and_then(|it| it.get_item(&key).ok()?);
    let text = RwSignal::new(saved.unwrap_or(first.into()));
    Effect::new(move || {
        _ = storage().map(|it| it.set_item(&key, &text.get()))
    });
    text
}

/// The tracks of one Grid, of which number `pane` can shut.
#[derive(Clone, Copy)]
struct Split {
    text: RwSignal<String>,
    pane: usize,
}

impl Split {
    fn is_open(self) -> bool {
        let tracks = GridTracks::from(self.text.get());
        tracks.get(self.pane - 1).is_some_and(|it| !it.is_collapsed())
    }

    fn toggle(self) {
        let mut tracks = GridTracks::from(self.text.get());
        tracks.toggle(self.pane);
        self.text.set(tracks.to_string());
    }

    fn splitter(self, label: &'static str) -> impl IntoView {
        let save = move |it: GridTracks| self.text.set(it.to_string());
        view! { <GridSplitter label on_resize=save/> }
    }

    fn menu_item(self, label: &'static str) -> impl IntoView {
        let checked = Menu::checked(move || self.is_open());
        view! {
            <button {..checked} on:click=move |_| self.toggle()>{label}</button>
        }
    }
}

/// File names, stored with spaces between them.
#[derive(Clone, Copy)]
struct Names(RwSignal<String>);

impl Names {
    fn get(self) -> Vec<String> {
        self.0.read().split_whitespace().map(String::from).collect()
    }

    fn change(self, change: impl FnOnce(&mut Vec<String>)) {
        let mut names = self.get();
        change(&mut names);
        self.0.set(names.join(" "));
    }

    fn add(self, name: &String) {
        if !self.get().contains(name) {
            self.change(|names| names.push(name.clone()));
        }
    }

    fn remove(self, name: &str) {
        self.change(|names| names.retain(|it| it != name));
    }
}

#[derive(Clone, Copy)]
struct Project {
    files: Names,
    tabs: Names,
    current: RwSignal<String>,
    log: RwSignal<String>,
}

impl Project {
    fn open(self, name: String) {
        self.files.add(&name);
        self.tabs.add(&name);
        self.log.write().insert_str(0, &format!("Opened {name}\n"));
        self.current.set(name);
    }

    fn create(self) {
        let mut names = (1..).map(|n| format!("new-{n}.txt"));
        let free = names.find(|it| !self.files.get().contains(it));
        self.open(free.unwrap_or_default());
    }

    fn delete(self, name: &str) {
        self.tabs.remove(name);
        self.files.remove(name);
        self.log.write().insert_str(0, &format!("Deleted {name}\n"));
    }
}

#[component]
pub fn Example() -> impl IntoView {
    let side = Split { text: stored("columns", COLUMNS), pane: 1 };
    let bottom = Split { text: stored("rows", ROWS), pane: 3 };
    let project = Project {
        files: Names(stored("files", FILES)),
        tabs: Names(stored("tabs", FILES)),
        current: stored("current", ""),
        log: RwSignal::new("Ready".into()),
    };
    let reset = move |_| {
        side.text.set(COLUMNS.into());
        bottom.text.set(ROWS.into());
    };
    let close_all = move |_| project.tabs.change(Vec::clear);
    view! {
        <DockPanel attr:class="ide">
            <StackPanel
                {..DockPanel::top()}
                orientation=Orientation::Horizontal
                class:menu=true
            >
                <Menu label="File">
                    <button on:click=move |_| project.create()>"New file"</button>
                    <button on:click=close_all>"Close all"</button>
                </Menu>
                <Menu label="View">
                    {side.menu_item("Files")}
                    {bottom.menu_item("Output")}
                    <hr/>
                    <button on:click=reset>"Reset the layout"</button>
                </Menu>
                <span {..StackPanel::grow(1.0)}/>
                <Toggle split=side name="Files" icon="left"/>
                <Toggle split=bottom name="Output" icon="bottom"/>
            </StackPanel>
            <output {..DockPanel::bottom()}>{side.text}</output>
            <Grid rows="*" columns=side.text>
                <Files project/>
                {side.splitter("Width of the files")}
                <Grid rows=bottom.text>
                    <Editors project/>
                    {bottom.splitter("Height of the output")}
                    <samp tabindex="0">{project.log}</samp>
                </Grid>
            </Grid>
        </DockPanel>
    }
}

#[component]
fn Toggle(
    split: Split,
    name: &'static str,
    icon: &'static str,
) -> impl IntoView {
    let verb = move || if split.is_open() { "Hide" } else { "Show" };
    view! {
        <button
            data-icon=icon
            aria-label=name
            aria-expanded=move || split.is_open().to_string()
            on:click=move |_| split.toggle()
            {..Tooltip::text(move || format!("{} {name}", verb()))}
        />
    }
}

#[component]
fn Files(project: Project) -> impl IntoView {
    let row = move |name: String| {
        let name = StoredValue::new(name);
        let open = move |_| project.open(name.get_value());
        let delete = move |_| project.delete(&name.get_value());
        let menu = ContextMenu::items(move || {
            view! {
                <button on:click=open>"Open"</button>
                <button on:click=delete>"Delete"</button>
            }
        });
        view! { <button {..menu} on:click=open>{name.get_value()}</button> }
    };
    let each = move || project.files.get();
    view! {
        <StackPanel class:files=true>
            <For each key=String::clone children=row/>
        </StackPanel>
    }
}

#[component]
fn Editors(project: Project) -> impl IntoView {
    let page = move |name: String| {
        let text = stored(&name, &format!("// {name}\n// Type here.\n"));
        let closing = name.clone();
        view! {
            <div
                {..Tabs::header(name.clone())}
                {..Tabs::key(name.clone())}
                {..Tabs::on_close(move || project.tabs.remove(&closing))}
            >
                <textarea aria-label=name.clone() bind:value=text/>
            </div>
        }
    };
    let on_reorder = move |(from, to): (usize, usize)| {
        project.tabs.change(|names| {
            let name = names.remove(from);
            names.insert(to, name);
        });
    };
    let each = move || project.tabs.get();
    view! {
        <Tabs label="Editors" selected_key=project.current on_reorder>
            <For each key=String::clone children=page/>
            <Show when=move || each().is_empty()>
                <p class="empty">"Open a file."</p>
            </Show>
        </Tabs>
    }
}
