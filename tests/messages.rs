//! What the compiler says about common mistakes. Each file in `mistakes/` must fail to compile, with
//! every message that it gives in a `//~` comment.
#![cfg(not(target_arch = "wasm32"))]

use std::{env, fs, path::Path, process::Command};

/// `--extern` arguments for the very libraries that cargo builds for these tests.
fn libraries(target: &str) -> Vec<String> {
    let build = ["test", "--no-run", "--test=messages", "--features=ssr", "--message-format=json"];
    let cargo =
        Command::new(env!("CARGO")).args(build).args(["--target", target]).output().unwrap();
    assert!(cargo.status.success(), "{}", String::from_utf8_lossy(&cargo.stderr));
    let mut arguments = Vec::new();
    for line in String::from_utf8(cargo.stdout).unwrap().lines() {
        let artifact: serde_json::Value = serde_json::from_str(line).unwrap();
        let (name, file) = (&artifact["target"]["name"], &artifact["filenames"][0]);
        let (Some(name), Some(file)) = (name.as_str(), file.as_str()) else { continue };
        if matches!(name, "leptos" | "leptos_attached") {
            arguments.push(format!("--extern={name}={file}"));
        }
        if matches!(name, "leptos" | "leptos_macro") {
            arguments.push(format!("-Ldependency={}", Path::new(file).parent().unwrap().display()));
        }
    }
    arguments
}

#[test]
fn each_mistake_says_what_to_write() {
    let host = Command::new("rustc").arg("--print=host-tuple").output().unwrap().stdout;
    let libraries = libraries(String::from_utf8(host).unwrap().trim());
    for file in fs::read_dir("tests/mistakes").unwrap() {
        let path = file.unwrap().path();
        let rustc = Command::new("rustc")
            .args(["--edition=2024", "--crate-type=lib", "--emit=metadata", "--out-dir"])
            .args([Path::new(env!("CARGO_TARGET_TMPDIR")), &path])
            .args(&libraries)
            .output()
            .unwrap();
        let said = String::from_utf8(rustc.stderr).unwrap();
        let source = fs::read_to_string(&path).unwrap();
        let expected: Vec<_> =
            source.lines().filter_map(|line| line.strip_prefix("//~ ")).collect();
        assert!(!rustc.status.success() && !expected.is_empty(), "{path:?}");
        for message in expected {
            assert!(said.contains(message), "{path:?} lacks {message:?}:\n{said}");
        }
    }
}
