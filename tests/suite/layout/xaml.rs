//! The cases from XAML frameworks' own tests.

use std::fs;

use serde_json::Value;

use crate::support::*;

/// In a grid sized by its content, CSS keeps star ratios and XAML does not.
const DIFFERS_BY_NATURE: &str = "uno-content-sized-stars";

async fn cases(file: &str) -> Vec<Value> {
    // The browser can fetch only what is below the crate's root, so the native run leaves it there.
    let root = if cfg!(leptos_0_9) { ".." } else { "." };
    let (path, served) =
        (format!("{root}/../shared/xaml/{file}.json"), format!("target/{file}.json"));
    let text = if cfg!(target_arch = "wasm32") {
        fetch(&served).await
    } else {
        _ = fs::remove_file(&served);
        fs::create_dir_all("target").unwrap();
        fs::read_to_string(&path).ok().inspect(|text| fs::write(&served, text).unwrap())
    };
    let Some(text) = text else {
        assert!(option_env!("CI").is_none(), "{path} is missing");
        leptos::logging::log!("skipped: {path} is missing");
        return Vec::new();
    };
    serde_json::from_str(&text).unwrap()
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn text(value: &Value) -> String {
    value.as_str().map_or_else(|| value.to_string(), str::to_owned)
}

fn tracks(value: &Value) -> GridTracks {
    let track = |given: &Value| {
        let track: GridTrack = text(&given["size"]).parse().unwrap();
        track
            .with_min(given["min"].as_f64().unwrap_or(0.0))
            .with_max(given["max"].as_f64().unwrap_or(f64::INFINITY))
    };
    list(value).iter().map(track).collect()
}

fn align(value: &Value) -> Align {
    match value.as_str().unwrap_or("start") {
        "start" => Align::Start,
        "center" => Align::Center,
        "end" => Align::End,
        "stretch" => Align::Stretch,
        other => panic!("unknown alignment {other}"),
    }
}

fn child(child: &Value) -> AnyView {
    let setters = child.as_object().unwrap().iter().filter_map(|(name, value)| {
        let (number, count) = (value.as_f64().unwrap_or(0.0), value.as_u64().unwrap_or(0) as usize);
        Some(match (name.as_str(), value.as_str()) {
            ("row", _) => Grid::row(count),
            ("column", _) => Grid::column(count),
            ("row_span", _) => Grid::row_span(count),
            ("column_span", _) => Grid::column_span(count),
            ("left", _) => Canvas::left(number),
            ("top", _) => Canvas::top(number),
            ("right", _) => Canvas::right(number),
            ("bottom", _) => Canvas::bottom(number),
            ("horizontal", Some(_)) => Align::horizontal(align(value)),
            ("vertical", Some(_)) => Align::vertical(align(value)),
            ("dock", Some(side)) => match side.to_lowercase().as_str() {
                "left" => DockPanel::left(),
                "top" => DockPanel::top(),
                "right" => DockPanel::right(),
                "bottom" => DockPanel::bottom(),
                other => panic!("unknown side {other}"),
            },
            _ => return None,
        })
    });
    let setter = setters.fold(Grid::row(1).when(false), Setter::and);
    let content = child.get("content").map(|size| {
        view! { <div style=format!("width:{}px;height:{}px", size[0], size[1])/> }
    });
    view! { <div class="child" style=text(&child["style"]) {..setter}>{content}</div> }.into_any()
}

fn container(case: &Value) -> AnyView {
    let children: Vec<AnyView> = list(&case["children"]).iter().map(child).collect();
    let [row_gap, column_gap, item_width, item_height] =
        ["row_gap", "column_gap", "item_width", "item_height"]
            .map(|key| case[key].as_f64().unwrap_or(0.0));
    let (orientation, gap) = match case["orientation"].as_str() {
        Some("horizontal") => (Orientation::Horizontal, column_gap),
        _ => (Orientation::Vertical, row_gap),
    };
    let items_alignment = align(&case["items_alignment"]);
    let (style, last_child_fill) = (text(&case["style"]), case["last_child_fill"] == true);
    let container = match case["container"].as_str().unwrap() {
        "Grid" => view! {
            <Grid rows=tracks(&case["rows"]) columns=tracks(&case["columns"]) row_gap column_gap attr:style=style>{children}</Grid>
        }.into_any(),
        "DockPanel" => view! { <DockPanel last_child_fill row_gap column_gap attr:style=style>{children}</DockPanel> }.into_any(),
        "StackPanel" => view! { <StackPanel orientation gap attr:style=style>{children}</StackPanel> }.into_any(),
        "WrapPanel" => view! {
            <WrapPanel orientation row_gap column_gap item_width item_height items_alignment attr:style=style>{children}</WrapPanel>
        }.into_any(),
        _ => view! { <Canvas attr:style=style>{children}</Canvas> }.into_any(),
    };
    view! { <div id=text(&case["id"])>{container}</div> }.into_any()
}

/// What differs from the case's expectations. Mirrored, it is measured from the right.
fn faults(page: &Page, case: &Value, is_mirrored: bool) -> Vec<String> {
    let root = format!("#{} > [data-attached]", text(&case["id"]));
    let whole = page.rect(&root);
    let mut faults = Vec::new();
    let mut compare = |what: String, found: f64, expected: &Value| {
        if expected.as_f64().is_some_and(|expected| (found - expected).abs() > 0.1) {
            faults.push(format!("{root} {what} is {found}, not {expected}"));
        }
    };
    for (name, size) in [("width", whole[2]), ("height", whole[3])] {
        compare(name.into(), size, &case["expect"]["container"][name]);
    }
    for axis in ["rows", "columns"] {
        let sizes = page.style(&root, &format!("grid-template-{axis}"));
        let mut sizes = sizes.split(' ').map(|size| size.trim_end_matches("px").parse());
        for expected in list(&case["expect"][axis]) {
            compare(axis.into(), sizes.next().unwrap().unwrap(), expected);
        }
    }
    let elements = page.all(&format!("{root} > .child"));
    assert_eq!(elements.len(), list(&case["children"]).len());
    for (index, (element, child)) in elements.iter().zip(list(&case["children"])).enumerate() {
        let [x, y, width, height] = Page::rect_of(element);
        let x = if is_mirrored { whole[0] + whole[2] - x - width } else { x - whole[0] };
        for (name, found) in [("x", x), ("y", y - whole[1]), ("width", width), ("height", height)] {
            compare(format!("child {index} {name}"), found, &child["expect"][name]);
        }
    }
    faults
}

#[cfg_attr(not(target_arch = "wasm32"), tokio::test)]
#[cfg_attr(target_arch = "wasm32", wasm_bindgen_test::wasm_bindgen_test)]
async fn layouts_match_in_both_directions() {
    let mut cases = [cases("layout").await, cases("panels").await].concat();
    cases.retain(|case| case["id"] != DIFFERS_BY_NATURE);
    let view = |_| cases.iter().map(container).collect_view().into_any();
    let check: Check = &|page| {
        let cases = cases.clone();
        Box::pin(async move {
            let mut all: Vec<String> =
                cases.iter().flat_map(|case| faults(&page, case, false)).collect();
            page.host.set_dir("rtl");
            // A CSS margin keeps its side.
            let has_margin = |case: &&Value| case["id"].as_str().unwrap().contains("-margin");
            let mirrored =
                cases.iter().filter(|case| case["container"] != "Canvas" && !has_margin(case));
            all.extend(
                mirrored.flat_map(|case| faults(&page, case, true)).map(|fault| fault + " in RTL"),
            );
            assert!(all.is_empty(), "{all:#?}");
        })
    };
    run("xaml", &view, check).await;
}

#[cfg(not(target_arch = "wasm32"))]
#[tokio::test]
async fn lengths_match() {
    let typed = |given: &Value| match (given["unit"].as_str().unwrap(), given["value"].as_f64()) {
        ("star", Some(weight)) => GridTrack::star(weight),
        ("pixel", Some(pixels)) => GridTrack::pixels(pixels),
        _ => GridTrack::auto(),
    };
    for case in cases("lengths").await {
        let (input, expected) = (&case["input"], case.get("expect"));
        match case["kind"].as_str().unwrap() {
            "single" => assert_eq!(text(input).parse().ok(), expected.map(typed), "{case}"),
            "list" => {
                let expected =
                    expected.map(|tracks| list(tracks).iter().map(typed).collect::<GridTracks>());
                assert_eq!(text(input).parse().ok(), expected, "{case}");
            }
            "format" => assert_eq!(Some(typed(input).to_string()), expected.map(text)),
            // Where XAML throws, we fall back.
            _ => assert!([GridTrack::auto(), GridTrack::star(1.0)].contains(&typed(input))),
        }
    }
}
