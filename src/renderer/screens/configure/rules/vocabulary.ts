import type { Language } from '@shared/messages'

type Entries = Record<string, Record<Language, string>>

/** The editor's short form of docs/site-rules.md. */
export const VOCABULARY: Record<'statements' | 'plant' | 'plan' | 'priorities', Entries> = {
  statements: {
    ':- conditions.': {
      en: 'No plan may meet all the conditions. The comment above is its name',
      de: 'Kein Plan darf alle Bedingungen erfüllen. Der Kommentar darüber ist ihr Name',
    },
    ':~ conditions. [5@distance, R]': {
      en: 'A preference: each R that meets them costs 5',
      de: 'Eine Vorliebe: Jedes R, das sie erfüllt, kostet 5',
    },
    'name(X) :- conditions.': { en: 'Defines a word of your own', de: 'Definiert ein eigenes Wort' },
  },
  plant: {
    'robot(R)': { en: 'R is a robot', de: 'R ist ein Roboter' },
    'free(R)': { en: 'R gets a move in this round', de: 'R wird in dieser Runde verplant' },
    'type(R, Type)': { en: 'R is of this type', de: 'R hat diesen Typ' },
    'battery(R, Percent)': { en: 'R’s charge, rounded down', de: 'Ladestand von R, abgerundet' },
    'needs_charge(R)': { en: 'R is free, and low or called by a slot', de: 'R ist frei und knapp oder im Ladefenster' },
    'stands_on(R, S)': { en: 'R has no job and stands on S', de: 'R steht ohne Fahrt auf S' },
    'station(S)': { en: 'S is a station', de: 'S ist eine Station' },
    'charger(S)': { en: 'S is a charger', de: 'S ist ein Ladeplatz' },
    'parking(S)': { en: 'S is a parking place', de: 'S ist ein Parkplatz' },
    'zone(S, Zone)': { en: 'S lies in this zone', de: 'S liegt in dieser Zone' },
    'task(T)': { en: 'T is open or under way', de: 'T ist offen oder unterwegs' },
    'pickup(T, S)': { en: 'T is picked up at S', de: 'T wird an S abgeholt' },
    'drop(T, S)': { en: 'T is dropped at S', de: 'T wird an S abgegeben' },
    'priority(T, N)': { en: 'T’s priority; 0 if it has none', de: 'Priorität von T; sonst 0' },
    'age(T, Seconds)': { en: 'The time since T was created', de: 'Zeit, seit T angelegt wurde' },
    'clock(Hour, Minute)': { en: 'The time of day at the site', de: 'Uhrzeit am Standort' },
  },
  plan: {
    'takes(R, T)': { en: 'R is given T, or has it as its job', de: 'R erhält T oder fährt ihn schon' },
    'charges(R, S)': { en: 'R goes to or stays on charger S', de: 'R fährt zum Ladeplatz S oder bleibt' },
    'parks(R, S)': { en: 'R goes to or stays on parking place S', de: 'R fährt zum Parkplatz S oder bleibt' },
    'heads_for(R, S)': {
      en: 'One of those three; for a task, its pick-up',
      de: 'Eines der drei; beim Auftrag die Abholung',
    },
    'in_zone(R, Zone)': { en: 'That station lies in this zone', de: 'Diese Station liegt in der Zone' },
    'sent_to(R, S)': { en: 'This plan sets R going to S', de: 'Dieser Plan schickt R nach S' },
    'distance(R, Metres)': { en: 'The way there', de: 'Die Strecke dorthin' },
    'waits(R)': { en: 'R stands in the field without a target', de: 'R steht ohne Ziel im Feld' },
  },
  priorities: {
    first: { en: 'Before everything else', de: 'Vor allem anderen' },
    'need, served, placed': { en: 'Added to that level', de: 'Zählt zu dieser Stufe' },
    'distance, other_distance': {
      en: 'Metres added to the ways to pick-ups, or to the others',
      de: 'Meter zusätzlich zu den Wegen zur Abholung oder den übrigen',
    },
    'before(served), after(served)': {
      en: 'A level of its own beside one of those',
      de: 'Eine eigene Stufe neben einer davon',
    },
    last: { en: 'Only breaks ties', de: 'Entscheidet nur bei Gleichstand' },
  },
}
