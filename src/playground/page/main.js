import { act } from "./acts.js";
import { drawComposer } from "./composer.js";
import { byId, icon } from "./dom.js";
import { drawHistory, jumpTo } from "./history.js";
import { closePhone, openGrandmothersPhone } from "./phone.js";
import { toast } from "./popups.js";
import { onChange, personWith, say, state, update } from "./state.js";
import { drawSwitcher } from "./switcher.js";

function translate() {
  const { language } = state.snapshot;
  Object.assign(document.documentElement, { lang: language, dir: language === "he" ? "rtl" : "ltr" });
  for (const node of document.querySelectorAll("[data-word], [data-label]")) {
    const { word, label, icon: iconName } = node.dataset;
    if (label) node.ariaLabel = say(label);
    if (label && iconName) node.title = say(label);
    if (word || iconName) node.replaceChildren(iconName ? icon(iconName) : "", word ? say(word) : "");
  }
}

function drawSample() {
  const { sample, canGoBack } = state.snapshot;
  const isPlaying = sample?.playing ?? false;
  byId("go-back").hidden = !canGoBack;
  byId("sample").hidden = !sample;
  byId("hurry").hidden = !isPlaying;
  for (const id of ["footer", "messages", "phone"]) byId(id).inert = isPlaying;
  for (const id of ["play", "sample-appraisal"]) byId(id).disabled = isPlaying;
  if (!sample) return;
  byId("narration").textContent = say(sample.narration, { name: personWith(sample.personId).name });
  byId("progress").value = sample.fraction;
  byId("stop").title = byId("stop").ariaLabel = say(isPlaying ? "playground-stop" : "playground-close");
}

function receive(snapshot) {
  const before = state.snapshot;
  const { sample, group } = snapshot;
  state.snapshot = snapshot;
  if (before?.language !== snapshot.language) translate();
  byId("app").hidden = false;
  byId("offline").hidden = true;
  const hasStepped = before && sample && JSON.stringify(sample) !== JSON.stringify(before.sample);
  if (hasStepped) update({ personId: sample.personId, inGroup: sample.chatId === group.id });
  else update(before && before.group.id !== group.id ? { inGroup: true } : {});
  if (hasStepped && sample.onHerPhone) openGrandmothersPhone();
  else if (hasStepped || before?.group.id !== group.id) closePhone();
  if (hasStepped && sample.messageId) jumpTo(sample.messageId);
}

function setExtrasOpen(isOpen) {
  byId("more").ariaExpanded = String(isOpen);
}

for (const draw of [drawSample, drawSwitcher, drawComposer, drawHistory]) onChange(draw);

byId("sample-appraisal").onclick = () => act("send-sample");
for (const id of ["play", "hurry", "stop", "go-back"]) byId(id).onclick = () => act(id);
byId("language").onclick = () => act("set-language", { language: state.snapshot.language === "he" ? "en" : "he" });
byId("start-over").onclick = async () => {
  if (await act("start-over")) toast(say("playground-started-over"));
};
document.addEventListener("click", ({ target }) => {
  setExtrasOpen(target.closest("#more") !== null && byId("more").ariaExpanded !== "true");
});

const events = new EventSource("/events");
events.onmessage = ({ data }) => receive(JSON.parse(data));
events.onerror = () => Object.assign(byId("offline"), { hidden: false });
