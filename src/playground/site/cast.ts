import type { BotApiServer } from "../bot-api-server.js";
import { Group } from "../people/group.js";
import { Person } from "../people/person.js";
import { type Language, word, wordList } from "./words.js";

export interface Household {
  groupId: number;
  /** In order of arrival: the family, the appraiser, then whoever was added. */
  personIds: number[];
  appraiserId: number;
  /** Whether the visitor has done anything in it. */
  touched: boolean;
  /** By phone, and then by path. */
  cookies?: Record<string, Record<string, string>>;
}

export interface CastState {
  language: Language;
  current: Household;
  previous?: Household;
}

function newHousehold(server: BotApiServer, language: Language): Household {
  const family = wordList(language, "playground-family-names").map((name) => server.person(name, { language }));
  const appraiser = server.person(word(language, "playground-appraiser-name"), { language });
  const members = [...family, appraiser];
  const group = server.group(word(language, "playground-group-name"), { members }).addBot();
  return { groupId: group.id, personIds: members.map(({ id }) => id), appraiserId: appraiser.id, touched: false };
}

/** The made-up people whom the visitor plays, and their group. The household before this one is kept, as an undo. */
export class Cast {
  constructor(
    private readonly server: BotApiServer,
    readonly state: CastState = { language: "he", current: newHousehold(server, "he") },
  ) {}

  get group(): Group {
    return new Group(this.server.backend, this.state.current.groupId);
  }

  get people(): Person[] {
    return this.state.current.personIds.map((id) => new Person(this.server.backend, id));
  }

  cookiesOf(phone: string): Record<string, string> {
    const { cookies = {} } = this.state.current;
    return cookies[phone] ?? {};
  }

  keepCookie(phone: string, path: string, cookie: string): void {
    const { current } = this.state;
    current.cookies = { ...current.cookies, [phone]: { ...this.cookiesOf(phone), [path]: cookie } };
    this.changed();
  }

  addPerson(name: string): Person {
    const person = this.server.person(name, { language: this.state.language });
    this.state.current.personIds.push(person.id);
    this.state.current.touched = true;
    this.group.add(person);
    return person;
  }

  startOver(): void {
    const { current, previous, language } = this.state;
    if (current.touched) this.state.previous = current;
    const dropped = current.touched ? previous : current;
    if (dropped) this.forget(dropped);
    this.state.current = newHousehold(this.server, language);
  }

  goBack(): void {
    const { current, previous } = this.state;
    if (previous) Object.assign(this.state, { current: previous, previous: current });
    this.changed();
  }

  /** A family that nobody has played yet is replaced by one that speaks the language; any other keeps its chats. */
  setLanguage(language: Language): void {
    this.state.language = language;
    if (!this.state.current.touched) this.startOver();
    for (const { user } of this.people) user.language_code = language;
    this.changed();
  }

  private forget({ groupId, personIds }: Household): void {
    const { world } = this.server.backend;
    for (const chat of [groupId, ...personIds].map((id) => world.chat(id))) {
      for (const messageId of chat.messages.keys()) world.delete(chat, messageId);
      world.state.chats.delete(chat.id);
    }
  }

  private changed(): void {
    this.server.backend.world.events.emit("change");
  }
}
