"use strict";

// A page opened from a file may have no clipboard API, or no leave to use it.
async function copy(block) {
  try {
    await navigator.clipboard.writeText(block.textContent);
    return true;
  } catch {
    getSelection().selectAllChildren(block);
    return document.execCommand("copy");
  }
}

for (const button of document.querySelectorAll(".code button")) {
  button.addEventListener("click", async () => {
    button.textContent = (await copy(button.nextElementSibling)) ? "Copied" : "Press Ctrl+C";
    setTimeout(() => (button.textContent = "Copy"), 2000);
  });
}

const filter = document.getElementById("filter");
const onlyFindings = document.getElementById("only-findings");

function applyFilter() {
  const word = filter.value.trim().toLowerCase();
  for (const part of document.querySelectorAll("[data-names]")) {
    const named = part.dataset.names.toLowerCase().includes(word);
    part.hidden = !named || (onlyFindings.checked && "clean" in part.dataset);
  }
}

filter?.addEventListener("input", applyFilter);
onlyFindings?.addEventListener("input", applyFilter);

function openTarget() {
  document.querySelector("details:target")?.setAttribute("open", "");
}

addEventListener("hashchange", openTarget);
openTarget();
