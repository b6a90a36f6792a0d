import { act } from "./acts.js";
import { avatar } from "./avatar.js";
import { button, byId, element, icon, reconcile } from "./dom.js";
import { closePhone, openGrandmothersPhone } from "./phone.js";
import { me, say, state, unreadIn, update } from "./state.js";

// The two choices that the visitor keeps making: who to be, and which chat to look at.

function badge(count) {
  return count > 0 && element("span", { className: "badge", title: say("playground-unread", { count }) }, `${count}`);
}

function turnTo(place) {
  closePhone();
  update(place);
}

function grandmotherItem() {
  const { name } = state.snapshot.grandmother;
  const draw = () =>
    button(
      { id: "grandmother", className: "person", onclick: openGrandmothersPhone },
      element("span", { className: "avatar" }, icon("link")),
      element(
        "span",
        { className: "name" },
        element("bdi", {}, name),
        element("small", {}, say("playground-role-link")),
      ),
    );
  return { key: "grandmother", data: name, draw };
}

function personItem(person) {
  const isMe = person === me();
  const unread = unreadIn(person).length;
  const role = say(person.isAppraiser ? "playground-role-appraiser" : "playground-role-family");
  const draw = () =>
    button(
      {
        className: `person ${person.isAppraiser ? "appraiser" : ""}`,
        ariaPressed: String(isMe),
        onclick: () => turnTo({ personId: person.id }),
      },
      avatar(person),
      element("span", { className: "name" }, element("bdi", {}, person.name), element("small", {}, role)),
      isMe && element("span", { className: "me" }, say("playground-me")),
      badge(unread),
    );
  return { key: person.id, data: [isMe, unread, role], draw };
}

function askForNewcomer() {
  byId("newcomer-name").value = state.snapshot.spareName ?? "";
  byId("newcomer").showModal();
  byId("newcomer-name").select();
}

function addItem() {
  const draw = () =>
    button(
      { id: "add-person", className: "person", title: say("playground-add-title"), onclick: askForNewcomer },
      element("span", { className: "avatar" }, icon("plus")),
      element("span", { className: "name" }, say("playground-add")),
    );
  return { key: "add", data: state.snapshot.language, draw };
}

function chatItem(inGroup, title, subtitle, unread) {
  const isOpen = inGroup === state.inGroup;
  const id = inGroup ? "group-tab" : "dm-tab";
  const draw = () =>
    button(
      { id, ariaPressed: String(isOpen), onclick: () => turnTo({ inGroup }) },
      icon(inGroup ? "group" : "lock"),
      element("span", { className: "name" }, element("bdi", {}, title), element("small", {}, subtitle)),
      badge(unread),
    );
  return { key: id, data: [isOpen, title, subtitle, unread], draw };
}

let shownPersonId;

export function drawSwitcher() {
  const { people, group } = state.snapshot;
  reconcile(byId("people"), [...people.map(personItem), grandmotherItem(), addItem()]);
  reconcile(byId("chats"), [
    chatItem(true, group.title, say("playground-group-subtitle"), unreadIn(group).length),
    chatItem(
      false,
      say("playground-dm-title"),
      say("playground-dm-subtitle", { name: me().name }),
      unreadIn(me()).length,
    ),
  ]);
  if (shownPersonId === me().id) return;
  shownPersonId = me().id;
  byId("people").querySelector("[aria-pressed=true]").scrollIntoView({ block: "nearest", inline: "nearest" });
}

byId("newcomer-cancel").onclick = () => byId("newcomer").close();
byId("newcomer").onsubmit = async () => {
  const added = await act("add-person", { name: byId("newcomer-name").value });
  if (added) update({ personId: added.personId, inGroup: true });
};
