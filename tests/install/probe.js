// Uses the starter as a visitor would, and tells the server's log what the page then says.
const pause = () => new Promise((resolve) => setTimeout(resolve, 50));
while (!document.querySelector("button")) await pause();
const [input, button] = document.querySelectorAll("input, button");
input.value = "Ada";
input.dispatchEvent(new Event("input"));
button.click();
await pause();
const seen = [document.querySelector("h1").textContent, button.textContent, getComputedStyle(button).cursor];
fetch(`/probe.js?seen=${seen.join(" ").replace(/\W+/g, "-")}`);
