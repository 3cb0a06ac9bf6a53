"use strict";

// What Browser.cs calls.
window.page = {
  showAddress(address, title, isNewEntry) {
    try {
      history[isNewEntry ? "pushState" : "replaceState"](history.state, "", address);
      document.title = title;
    } catch {
      // Safari limits how often the address may change. The next change catches up.
    }
  },

  download(name, bytes) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
    link.download = name.replace(/[\\/:*?"<>|%]/g, "_");
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  },

  async copy(text) {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      return false;
    }
  },
};

// A chart's cursor is a slider, so that keys move it. A pointer over the chart moves it too.
function moveCursor(event) {
  const plot = event.target.closest?.(".plot");
  if (!plot) {
    return;
  }

  const slider = plot.querySelector("input");
  const { left, width } = plot.getBoundingClientRect();
  const share = (event.clientX - left) / width;
  slider.value = Number(slider.min) + share * (slider.max - slider.min);
  slider.dispatchEvent(new Event("input", { bubbles: true }));
}

document.addEventListener("pointermove", moveCursor);
document.addEventListener("pointerdown", moveCursor);

// A file may be dropped anywhere. Left alone, the browser would leave the page to show it.
const holdsFile = (event) => event.dataTransfer.types.includes("Files");

document.addEventListener("dragover", (event) => {
  if (holdsFile(event)) {
    event.preventDefault();
    document.body.classList.add("dragging");
  }
});

document.addEventListener("dragleave", () => document.body.classList.remove("dragging"));

document.addEventListener("drop", (event) => {
  document.body.classList.remove("dragging");
  const input = document.getElementById("file");
  if (!holdsFile(event) || !input) {
    return;
  }

  event.preventDefault();
  const first = new DataTransfer();
  first.items.add(event.dataTransfer.files[0]);
  input.files = first.files;
  input.dispatchEvent(new Event("change", { bubbles: true }));
  document.getElementById("spreadsheet").scrollIntoView();
});

// A file that was mended and is chosen again has the same name, and would raise no change.
document.addEventListener("click", (event) => {
  if (event.target.type === "file") {
    event.target.value = "";
  }
});

function showFailure() {
  const text = document.getElementById("loading-text");
  text.className = "fault";
  text.textContent = "The page could not be loaded. It needs WebAssembly, and a web server and not a plain folder.";
}

if (window.Blazor) {
  Blazor.start().catch(showFailure);
} else {
  showFailure();
}
