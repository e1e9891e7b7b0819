//! The twins' `console.log`.

/// Logs a line, formatted as by `format!`.
macro_rules! log {
    ($($arguments:tt)*) => {
        $crate::console::write(&format!($($arguments)*))
    };
}
pub(crate) use log;

#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = console, js_name = log)]
    pub(crate) fn write(line: &str);
}

#[cfg(not(target_arch = "wasm32"))]
thread_local! {
    static LINES: std::cell::RefCell<Vec<String>> = Default::default();
}

#[cfg(not(target_arch = "wasm32"))]
pub(crate) fn write(line: &str) {
    LINES.with_borrow_mut(|lines| lines.push(line.to_owned()));
}

/// Takes the lines that the twins have logged on this thread.
#[cfg(not(target_arch = "wasm32"))]
pub fn take_log() -> Vec<String> {
    LINES.take()
}
