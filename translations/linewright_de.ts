<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Examples</name>
    <message>
        <source>V-groove CPW on silicon, groove at 20 µm</source>
        <translation>V-Nut-CPW auf Silizium, Nut bei 20 µm</translation>
    </message>
    <message>
        <source>V-groove CPW on silicon, groove at 31 µm</source>
        <translation>V-Nut-CPW auf Silizium, Nut bei 31 µm</translation>
    </message>
    <message>
        <source>V-groove microstrip on silicon</source>
        <translation>V-Nut-Mikrostreifenleitung auf Silizium</translation>
    </message>
    <message>
        <source>Grounded CPW on silicon</source>
        <translation>CPW mit Rückseitenmasse auf Silizium</translation>
    </message>
    <message>
        <source>Microstrip on silicon</source>
        <translation>Mikrostreifenleitung auf Silizium</translation>
    </message>
    <message>
        <source>CPW on oxide over doped silicon</source>
        <translation>CPW auf Oxid über dotiertem Silizium</translation>
    </message>
    <message>
        <source>CPW on gallium arsenide</source>
        <translation>CPW auf Galliumarsenid</translation>
    </message>
    <message>
        <source>Four-layer FR-4 microstrip under mask</source>
        <translation>Mikrostreifen auf vierlagigem FR-4 unter Lötstopplack</translation>
    </message>
    <message>
        <source>100 Ω pair on FR-4</source>
        <translation>100-Ω-Paar auf FR-4</translation>
    </message>
    <message>
        <source>Stripline in FR-4</source>
        <translation>Streifenleitung in FR-4</translation>
    </message>
    <message>
        <source>Grounded CPW on FR-4</source>
        <translation>CPW mit Rückseitenmasse auf FR-4</translation>
    </message>
    <message>
        <source>Coplanar strips</source>
        <translation>Koplanare Streifen</translation>
    </message>
    <message>
        <source>Parallel plates</source>
        <translation>Parallelplatten</translation>
    </message>
    <message>
        <source>Sweep: gap against groove distance at 50 Ω</source>
        <translation>Sweep: Spalt über Nutabstand bei 50 Ω</translation>
    </message>
    <message>
        <source>Comparison: five 50 Ω lines</source>
        <translation>Vergleich: fünf 50-Ω-Leitungen</translation>
    </message>
</context>
<context>
    <name>Figure</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Distance along the edge</source>
        <translation>Weg entlang der Kontur</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>Real</source>
        <translation>Realteil</translation>
    </message>
    <message>
        <source>Imaginary</source>
        <translation>Imaginärteil</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Counter-clockwise from x = %1, y = %2. Dashed lines mark the corners.</source>
        <translation>Gegen den Uhrzeigersinn ab x = %1, y = %2. Gestrichelte Linien markieren die Ecken.</translation>
    </message>
    <message>
        <source>Method: %1.</source>
        <translation>Verfahren: %1.</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>The name must end in .png, .svg or .pdf.</source>
        <translation>Der Name muss auf .png, .svg oder .pdf enden.</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>Bild exportieren</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG-Zeichnung (*.svg)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>Shaded: %1</source>
        <translation>Schattiert: %1</translation>
    </message>
    <message>
        <source>%1 already exists. Do you want to replace it?</source>
        <translation>%1 existiert bereits. Soll die Datei ersetzt werden?</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Low-frequency limit</source>
        <translation>Niederfrequenter Grenzwert</translation>
    </message>
    <message>
        <source>Limit by perturbation</source>
        <translation>Grenzwert nach Störungsrechnung</translation>
    </message>
    <message>
        <source>%1, difference</source>
        <translation>%1, Abweichung</translation>
    </message>
    <message>
        <source>%1, difference from %2</source>
        <translation>%1, Abweichung von %2</translation>
    </message>
    <message>
        <source>%1, one strip in the odd mode</source>
        <translation>%1, ein Streifen im Gegentakt</translation>
    </message>
    <message>
        <source>%1, one strip in the even mode</source>
        <translation>%1, ein Streifen im Gleichtakt</translation>
    </message>
    <message>
        <source>%1, estimated error %2</source>
        <translation>%1, geschätzter Fehler %2</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>Resistance R</source>
        <translation>Widerstand R</translation>
    </message>
    <message>
        <source>Inductance L</source>
        <translation>Induktivität L</translation>
    </message>
    <message>
        <source>Attenuation α</source>
        <translation>Dämpfung α</translation>
    </message>
    <message>
        <source>Impedance Re Z₀</source>
        <translation>Impedanz Re Z₀</translation>
    </message>
    <message>
        <source>Effective permittivity</source>
        <translation>Effektive Permittivität</translation>
    </message>
    <message>
        <source>Conductance G</source>
        <translation>Leitwert G</translation>
    </message>
    <message>
        <source>Capacitance C</source>
        <translation>Kapazität C</translation>
    </message>
    <message>
        <source>Phase delay</source>
        <translation>Phasenlaufzeit</translation>
    </message>
    <message>
        <source>Reactance Im Z₀</source>
        <translation>Reaktanz Im Z₀</translation>
    </message>
    <message>
        <source>Attenuation by part</source>
        <translation>Dämpfung nach Anteilen</translation>
    </message>
    <message>
        <source>Surface current for 1 A</source>
        <translation>Oberflächenstrom bei 1 A</translation>
    </message>
    <message>
        <source>Internal impedance</source>
        <translation>Innere Impedanz</translation>
    </message>
    <message>
        <source>Strip</source>
        <translation>Streifen</translation>
    </message>
    <message>
        <source>Return strip</source>
        <translation>Rückleiter</translation>
    </message>
    <message>
        <source>Side grounds</source>
        <translation>Seitenmassen</translation>
    </message>
    <message>
        <source>Planes</source>
        <translation>Masseflächen</translation>
    </message>
    <message>
        <source>Back metal</source>
        <translation>Rückseite</translation>
    </message>
    <message>
        <source>Dielectric</source>
        <translation>Dielektrikum</translation>
    </message>
    <message>
        <source>Radiation</source>
        <translation>Abstrahlung</translation>
    </message>
</context>
<context>
    <name>Preferences</name>
    <message>
        <source>System Language</source>
        <translation>Systemsprache</translation>
    </message>
    <message>
        <source>System Colours</source>
        <translation>Systemfarben</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
</context>
<context>
    <name>Studies</name>
    <message>
        <source>%1 (%2 %3)</source>
        <translation>%1 (%2 %3)</translation>
    </message>
    <message>
        <source>Pin design</source>
        <translation>Entwurf anheften</translation>
    </message>
    <message>
        <source>%1, odd mode</source>
        <translation>%1, Gegentakt</translation>
    </message>
    <message>
        <source>%1, even mode</source>
        <translation>%1, Gleichtakt</translation>
    </message>
    <message>
        <source>No solution</source>
        <translation>Keine Lösung</translation>
    </message>
    <message>
        <source>Lossless impedance</source>
        <translation>Verlustlose Impedanz</translation>
    </message>
    <message>
        <source>At %1, held at %2</source>
        <translation>Bei %1, gehalten auf %2</translation>
    </message>
    <message>
        <source>At %1</source>
        <translation>Bei %1</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 für %2</translation>
    </message>
    <message>
        <source>%1 matters most</source>
        <translation>%1 wirkt am stärksten</translation>
    </message>
    <message>
        <source>Change in Z₀</source>
        <translation>Änderung von Z₀</translation>
    </message>
    <message>
        <source>Low end</source>
        <translation>Untere Grenze</translation>
    </message>
    <message>
        <source>High end</source>
        <translation>Obere Grenze</translation>
    </message>
    <message>
        <source>Change in attenuation</source>
        <translation>Änderung der Dämpfung</translation>
    </message>
    <message>
        <source>Inside</source>
        <translation>Innerhalb</translation>
    </message>
    <message>
        <source>Outside</source>
        <translation>Außerhalb</translation>
    </message>
    <message>
        <source>Differential Z₀ at %1</source>
        <translation>Differenzielles Z₀ bei %1</translation>
    </message>
    <message>
        <source>Z₀ at %1</source>
        <translation>Z₀ bei %1</translation>
    </message>
    <message>
        <source>Yield %1</source>
        <translation>Ausbeute %1</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Stichproben</translation>
    </message>
    <message>
        <source>%1. %2 samples, seed %3.</source>
        <translation>%1. %2 Stichproben, Startwert %3.</translation>
    </message>
</context>
<context>
    <name>cli</name>
    <message>
        <source>Example:</source>
        <translation>Beispiel:</translation>
    </message>
    <message>
        <source>This option is repeated. Keep the one that you mean.</source>
        <translation>Diese Option kommt mehrfach vor. Behalten Sie nur die gemeinte.</translation>
    </message>
    <message>
        <source>There is no such command. The nearest is &quot;%1&quot;.</source>
        <translation>Diesen Befehl gibt es nicht. Am nächsten kommt „%1“.</translation>
    </message>
    <message>
        <source>The command %1 has no such option. The nearest is &quot;%2&quot;.</source>
        <translation>Der Befehl %1 hat keine solche Option. Am nächsten kommt „%2“.</translation>
    </message>
    <message>
        <source>Solves planar transmission lines from their design files.</source>
        <translation>Berechnet planare Leitungen aus ihren Entwurfsdateien.</translation>
    </message>
    <message>
        <source>Add --help to a command for its options.
Exit status: 0 done, 2 bad input or usage, 3 no solution.</source>
        <translation>--help nach einem Befehl zeigt dessen Optionen.
Exit-Status: 0 fertig, 2 fehlerhafte Eingabe oder Aufruf, 3 keine Lösung.</translation>
    </message>
    <message>
        <source>%1. Add --help for the usage.</source>
        <translation>%1. --help zeigt den Aufruf.</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>Fehler: %1</translation>
    </message>
    <message>
        <source>A frequency must be 0, or within the limits of %1 to %2.</source>
        <translation>Eine Frequenz muss 0 sein oder zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>--at: &quot;0,%1&quot; is taken as two frequencies. For one, write 0.%1.</source>
        <translation>--at: „0,%1“ gilt als zwei Frequenzen. Für eine schreiben Sie 0.%1.</translation>
    </message>
    <message>
        <source>&quot;%1,%2&quot; is ambiguous: the comma may be a decimal one. For one frequency write %1.%2, and for two give each its unit.</source>
        <translation>„%1,%2“ ist mehrdeutig: Das Komma könnte ein Dezimalkomma sein. Schreiben Sie %1.%2 für eine Frequenz, oder geben Sie bei zweien jeder ihre Einheit.</translation>
    </message>
    <message>
        <source>With its new type, the line has %1.</source>
        <translation>Mit dem neuen Typ hat die Leitung %1.</translation>
    </message>
    <message>
        <source>A design file</source>
        <translation>Eine Entwurfsdatei</translation>
    </message>
    <message>
        <source>Change a value of the design, as in line.gap=21um. Repeatable.</source>
        <translation>Ändert einen Wert des Entwurfs, etwa line.gap=21um. Wiederholbar.</translation>
    </message>
    <message>
        <source>One of %1. The default, filament, is the most accurate.</source>
        <translation>Eines von %1. Die Vorgabe, filament, ist am genauesten.</translation>
    </message>
    <message>
        <source>The internal impedance of the maps and ribbons: %1</source>
        <translation>Die innere Impedanz der Abbildungen und Bänder: %1</translation>
    </message>
    <message>
        <source>How a map&apos;s resistance is made exact at DC</source>
        <translation>Wie der Widerstand einer Abbildung bei Gleichstrom exakt gemacht wird</translation>
    </message>
    <message>
        <source>The mode of a pair. The default is odd.</source>
        <translation>Der Modus eines Paars. Vorgabe ist odd.</translation>
    </message>
    <message>
        <source>Frequencies, as in 1GHz,4.64e10, in place of the file&apos;s range</source>
        <translation>Frequenzen wie 1GHz,4.64e10 statt des Bereichs der Datei</translation>
    </message>
    <message>
        <source>The default is CSV, or JSON if OUT ends in .json</source>
        <translation>Vorgabe ist CSV, oder JSON, wenn OUT auf .json endet</translation>
    </message>
    <message>
        <source>Write to a file instead of standard output</source>
        <translation>In eine Datei statt auf die Standardausgabe schreiben</translation>
    </message>
    <message>
        <source>The method %1 has no internal impedance to choose. Use --method map, thin-map or ribbon.</source>
        <translation>Beim Verfahren %1 ist keine innere Impedanz zu wählen. Verwenden Sie --method map, thin-map oder ribbon.</translation>
    </message>
    <message>
        <source>This option needs --method map or thin-map.</source>
        <translation>Diese Option braucht --method map oder thin-map.</translation>
    </message>
    <message>
        <source>There are more than the limit of %1 frequency points.</source>
        <translation>Die Grenze von %1 Frequenzpunkten ist überschritten.</translation>
    </message>
    <message>
        <source>This command takes one frequency, not a list.</source>
        <translation>Dieser Befehl nimmt eine Frequenz, keine Liste.</translation>
    </message>
    <message>
        <source>This must be above zero.</source>
        <translation>Der Wert muss größer als null sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>„%1“ ist keines von: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form %2.</source>
        <translation>„%1“ hat nicht die Form %2.</translation>
    </message>
    <message>
        <source>This option is needed.</source>
        <translation>Diese Option ist erforderlich.</translation>
    </message>
    <message>
        <source>Print several designs, and those pinned in them, side by side</source>
        <translation>Mehrere Entwürfe samt ihren angehefteten nebeneinander ausgeben</translation>
    </message>
    <message>
        <source>The frequency of the results</source>
        <translation>Die Frequenz der Ergebnisse</translation>
    </message>
    <message>
        <source>A subcircuit needs a frequency above zero.</source>
        <translation>Eine Teilschaltung braucht eine Frequenz über null.</translation>
    </message>
    <message>
        <source>--mode has no effect, because an export holds every mode of the line.</source>
        <translation>--mode ist wirkungslos, da ein Export alle Moden der Leitung enthält.</translation>
    </message>
    <message>
        <source>A pair has four ports, so the name must end in .s4p or .cir.</source>
        <translation>Ein Paar hat vier Tore, daher muss der Name auf .s4p oder .cir enden.</translation>
    </message>
    <message>
        <source>A single line has two ports, so the name must end in .s2p or .cir.</source>
        <translation>Eine Einzelleitung hat zwei Tore, daher muss der Name auf .s2p oder .cir enden.</translation>
    </message>
    <message>
        <source>The length of the line, as in 10mm</source>
        <translation>Die Länge der Leitung, etwa 10mm</translation>
    </message>
    <message>
        <source>The impedance of the ports. The default is 50.</source>
        <translation>Die Impedanz der Tore. Vorgabe ist 50.</translation>
    </message>
    <message>
        <source>OUT.s2p, or OUT.s4p for a pair, or OUT.cir for SPICE</source>
        <translation>OUT.s2p, für ein Paar OUT.s4p, für SPICE OUT.cir</translation>
    </message>
    <message>
        <source>Write a length of line as Touchstone or as a SPICE subcircuit</source>
        <translation>Ein Leitungsstück als Touchstone-Datei oder SPICE-Teilschaltung schreiben</translation>
    </message>
    <message>
        <source>The lossless impedance to hold</source>
        <translation>Die zu haltende verlustlose Impedanz</translation>
    </message>
    <message>
        <source>The frequency at which the loss is to be least</source>
        <translation>Die Frequenz, bei der die Dämpfung am kleinsten sein soll</translation>
    </message>
    <message>
        <source>A value that may move. Repeatable. The default is the search saved in the file.</source>
        <translation>Ein Wert, der sich ändern darf. Wiederholbar. Vorgabe ist die in der Datei gespeicherte Suche.</translation>
    </message>
    <message>
        <source>Write the design that was found to a file</source>
        <translation>Den gefundenen Entwurf in eine Datei schreiben</translation>
    </message>
    <message>
        <source>Find the design with the least loss at a fixed impedance</source>
        <translation>Den Entwurf mit der kleinsten Dämpfung bei fester Impedanz suchen</translation>
    </message>
    <message>
        <source>Your own materials go in %1.</source>
        <translation>Eigene Materialien gehören in %1.</translation>
    </message>
    <message>
        <source>List the material library, with sources</source>
        <translation>Die Materialbibliothek mit Quellen auflisten</translation>
    </message>
    <message>
        <source>%1: the RMS residual went from %2 to %3.</source>
        <translation>%1: Das RMS-Residuum ging von %2 auf %3.</translation>
    </message>
    <message>
        <source>The Touchstone file of the shorter line</source>
        <translation>Die Touchstone-Datei der kürzeren Leitung</translation>
    </message>
    <message>
        <source>The Touchstone file of the longer line</source>
        <translation>Die Touchstone-Datei der längeren Leitung</translation>
    </message>
    <message>
        <source>How much longer the longer line is</source>
        <translation>Um wie viel die längere Leitung länger ist</translation>
    </message>
    <message>
        <source>A rough effective permittivity, to count whole turns of phase in sparse data</source>
        <translation>Eine grobe effektive Permittivität, um bei wenigen Daten ganze Phasenumläufe zu zählen</translation>
    </message>
    <message>
        <source>Get effective permittivity and attenuation from two measured lengths of a line</source>
        <translation>Effektive Permittivität und Dämpfung aus zwei gemessenen Leitungslängen bestimmen</translation>
    </message>
    <message>
        <source>A CSV table of measurements, such as extract prints</source>
        <translation>Eine CSV-Tabelle mit Messwerten, wie extract sie ausgibt</translation>
    </message>
    <message>
        <source>A material value to fit. Repeatable.</source>
        <translation>Ein anzupassender Materialwert. Wiederholbar.</translation>
    </message>
    <message>
        <source>What to print. The default is the first.</source>
        <translation>Was ausgegeben wird. Vorgabe ist das erste.</translation>
    </message>
    <message>
        <source>Write the fitted design to a file</source>
        <translation>Den angepassten Entwurf in eine Datei schreiben</translation>
    </message>
    <message>
        <source>Fit material values to a measurement</source>
        <translation>Materialwerte an eine Messung anpassen</translation>
    </message>
    <message>
        <source>Standard output cannot be written: %1.</source>
        <translation>Die Standardausgabe ist nicht beschreibbar: %1.</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>note: %1</source>
        <translation>Hinweis: %1</translation>
    </message>
    <message>
        <source>The heading</source>
        <translation>Die Überschrift</translation>
    </message>
    <message>
        <source>Overlay a measured table. Repeatable</source>
        <translation>Eine Messtabelle überlagern. Wiederholbar</translation>
    </message>
    <message>
        <source>The unit of dimensions. The default is um</source>
        <translation>Die Einheit der Maße. Vorgabe ist um</translation>
    </message>
    <message>
        <source>The unit of attenuation, whose length R, L, G and C follow. The default is dB/cm</source>
        <translation>Die Einheit der Dämpfung, deren Länge auch für R, L, G und C gilt. Vorgabe ist dB/cm</translation>
    </message>
    <message>
        <source>0 Hz has no place on a logarithmic axis. Add --frequency-scale linear.</source>
        <translation>0 Hz hat auf einer logarithmischen Achse keinen Platz. Ergänzen Sie --frequency-scale linear.</translation>
    </message>
    <message>
        <source>%1 shows one design by one method.</source>
        <translation>%1 zeigt einen Entwurf nach einem Verfahren.</translation>
    </message>
    <message>
        <source>It needs a second file, --compare or --measured.</source>
        <translation>Das braucht eine zweite Datei, --compare oder --measured.</translation>
    </message>
    <message>
        <source>It applies only to the quantities along an edge.</source>
        <translation>Das gilt nur für die Größen entlang einer Kontur.</translation>
    </message>
    <message>
        <source>%1 needs one frequency.</source>
        <translation>%1 braucht genau eine Frequenz.</translation>
    </message>
    <message>
        <source>Only filaments give the fields along an edge.</source>
        <translation>Nur Filamente liefern die Felder entlang einer Kontur.</translation>
    </message>
    <message>
        <source>This line has no such conductor.</source>
        <translation>Diese Leitung hat keinen solchen Leiter.</translation>
    </message>
    <message>
        <source>%1 has no column for %2.</source>
        <translation>%1 hat keine Spalte für %2.</translation>
    </message>
    <message>
        <source>Plot one quantity of one or more designs</source>
        <translation>Eine Größe eines oder mehrerer Entwürfe darstellen</translation>
    </message>
    <message>
        <source>One of: %1</source>
        <translation>Eines von: %1</translation>
    </message>
    <message>
        <source>Overlay another method. Repeatable</source>
        <translation>Ein weiteres Verfahren überlagern. Wiederholbar</translation>
    </message>
    <message>
        <source>Plot each curve&apos;s difference from the first, in percent</source>
        <translation>Die Abweichung jeder Kurve von der ersten in Prozent darstellen</translation>
    </message>
    <message>
        <source>Add the map&apos;s low-frequency limits to r and l</source>
        <translation>Die niederfrequenten Grenzwerte der Abbildung zu r und l hinzufügen</translation>
    </message>
    <message>
        <source>The vertical axis</source>
        <translation>Die senkrechte Achse</translation>
    </message>
    <message>
        <source>The horizontal axis. The default is log</source>
        <translation>Die waagerechte Achse. Vorgabe ist log</translation>
    </message>
    <message>
        <source>Whose edge to follow. The default is strip</source>
        <translation>Wessen Kontur verfolgt wird. Vorgabe ist strip</translation>
    </message>
    <message>
        <source>The picture to write: .png, .svg or .pdf</source>
        <translation>Das zu schreibende Bild: .png, .svg oder .pdf</translation>
    </message>
    <message>
        <source>A page has room for %1 frequencies.</source>
        <translation>Auf eine Seite passen %1 Frequenzen.</translation>
    </message>
    <message>
        <source>Write a one-page report: drawing, materials, results, plots and error</source>
        <translation>Einen einseitigen Bericht schreiben: Zeichnung, Materialien, Ergebnisse, Diagramme und Fehler</translation>
    </message>
    <message>
        <source>The frequencies of the table. The first also leads the page</source>
        <translation>Die Frequenzen der Tabelle. Die erste steht auch im Kopf der Seite</translation>
    </message>
    <message>
        <source>The page to write: .pdf, .svg or .png</source>
        <translation>Die zu schreibende Seite: .pdf, .svg oder .png</translation>
    </message>
    <message>
        <source>Only --method filament estimates its error.</source>
        <translation>Nur --method filament schätzt seinen Fehler.</translation>
    </message>
    <message>
        <source>Give a fraction below 1, or a percentage such as 0.1%.</source>
        <translation>Geben Sie einen Bruchteil unter 1 oder eine Prozentzahl wie 0.1% an.</translation>
    </message>
    <message>
        <source>This design is a single line. line.spacing makes a pair.</source>
        <translation>Dieser Entwurf ist eine Einzelleitung. line.spacing macht ein Paar daraus.</translation>
    </message>
    <message>
        <source>--mode has no effect, because this design is a single line.</source>
        <translation>--mode ist wirkungslos, da dieser Entwurf eine Einzelleitung ist.</translation>
    </message>
    <message>
        <source>Print a pair&apos;s odd, even, differential and common impedance, and its coupling</source>
        <translation>Für ein Paar Odd-, Even-, Differenz- und Gleichtaktimpedanz sowie die Kopplung ausgeben</translation>
    </message>
    <message>
        <source>Add the estimated relative errors of R, L, G and C</source>
        <translation>Die geschätzten relativen Fehler von R, L, G und C hinzufügen</translation>
    </message>
    <message>
        <source>Refine until the estimated error is below this, as in 0.1%</source>
        <translation>Verfeinern, bis der geschätzte Fehler darunter liegt, etwa 0.1%</translation>
    </message>
    <message>
        <source>Print R, L, G, C, impedance and loss against frequency</source>
        <translation>R, L, G, C, Impedanz und Dämpfung über der Frequenz ausgeben</translation>
    </message>
    <message>
        <source>--vary steps</source>
        <translation>--vary, Schrittzahl</translation>
    </message>
    <message>
        <source>--hold-z0 and --by go together. Give both.</source>
        <translation>--hold-z0 und --by gehören zusammen. Geben Sie beide an.</translation>
    </message>
    <message>
        <source>Even steps, ends included. The default is the sweep saved in the file.</source>
        <translation>Gleiche Schritte einschließlich der Enden. Vorgabe ist der in der Datei gespeicherte Sweep.</translation>
    </message>
    <message>
        <source>Hold the lossless impedance at every step</source>
        <translation>Die verlustlose Impedanz bei jedem Schritt halten</translation>
    </message>
    <message>
        <source>The value that moves to hold it</source>
        <translation>Der Wert, der dafür nachgeführt wird</translation>
    </message>
    <message>
        <source>Step one value, with or without the impedance held</source>
        <translation>Einen Wert schrittweise ändern, mit oder ohne gehaltene Impedanz</translation>
    </message>
    <message>
        <source>%1 = %2 gives %3.</source>
        <translation>%1 = %2 ergibt %3.</translation>
    </message>
    <message>
        <source>The impedance to meet: for a pair, the differential one</source>
        <translation>Die Zielimpedanz: bei einem Paar die differenzielle</translation>
    </message>
    <message>
        <source>The value to solve for</source>
        <translation>Der gesuchte Wert</translation>
    </message>
    <message>
        <source>Meet Re Z0 at this frequency, instead of the lossless impedance</source>
        <translation>Re Z0 bei dieser Frequenz statt der verlustlosen Impedanz treffen</translation>
    </message>
    <message>
        <source>Solve one dimension for an impedance, and print the design</source>
        <translation>Ein Maß für eine Impedanz bestimmen und den Entwurf ausgeben</translation>
    </message>
    <message>
        <source>Write the design to a file</source>
        <translation>Den Entwurf in eine Datei schreiben</translation>
    </message>
    <message>
        <source>%1 of %2 samples lie between %3 and %4.</source>
        <translation>%1 von %2 Stichproben liegen zwischen %3 und %4.</translation>
    </message>
    <message>
        <source>Plus or minus an amount or a percentage. Repeatable. The default is the file&apos;s tolerances.</source>
        <translation>Plus/minus ein Betrag oder eine Prozentzahl. Wiederholbar. Vorgabe sind die Toleranzen der Datei.</translation>
    </message>
    <message>
        <source>The frequency of the ranking and the yield</source>
        <translation>Die Frequenz für Rangfolge und Ausbeute</translation>
    </message>
    <message>
        <source>The impedances that pass. The default is the design&apos;s own ±10%.</source>
        <translation>Die zulässigen Impedanzen. Vorgabe ist die des Entwurfs ±10 %.</translation>
    </message>
    <message>
        <source>The number of Monte Carlo samples. The default is %1.</source>
        <translation>Die Zahl der Monte-Carlo-Stichproben. Vorgabe ist %1.</translation>
    </message>
    <message>
        <source>The same seed gives the same samples</source>
        <translation>Derselbe Startwert ergibt dieselben Stichproben</translation>
    </message>
    <message>
        <source>With normal, the default, a tolerance is three standard deviations</source>
        <translation>Bei normal, der Vorgabe, entspricht eine Toleranz drei Standardabweichungen</translation>
    </message>
    <message>
        <source>Rank fabrication tolerances, and estimate the yield</source>
        <translation>Fertigungstoleranzen nach Einfluss ordnen und die Ausbeute schätzen</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>%1 is %2, outside the range from %3 to %4 of the dispersion correction.</source>
        <translation>%1 beträgt %2 und liegt außerhalb des Bereichs der Dispersionskorrektur von %3 bis %4.</translation>
    </message>
    <message>
        <source>The width over the height</source>
        <translation>Das Verhältnis von Breite zu Höhe</translation>
    </message>
    <message>
        <source>The substrate&apos;s permittivity</source>
        <translation>Die Permittivität des Substrats</translation>
    </message>
    <message>
        <source>Above %1 the substrate is over a tenth of a free-space wavelength thick, which is outside the range of the dispersion correction.</source>
        <translation>Oberhalb von %1 ist das Substrat dicker als ein Zehntel der Freiraumwellenlänge. Das liegt außerhalb des Bereichs der Dispersionskorrektur.</translation>
    </message>
    <message>
        <source>The width over the gap</source>
        <translation>Das Verhältnis von Breite zu Spalt</translation>
    </message>
    <message>
        <source>The radiation loss is doubtful: its formula needs a substrate deeper, and grounds wider, than the distance between the grounds.</source>
        <translation>Der Strahlungsverlust ist unsicher: Seine Formel setzt voraus, dass das Substrat dicker und die Massen breiter sind als der Abstand der Massen.</translation>
    </message>
    <message>
        <source>Above %1, ten times the onset of the substrate&apos;s first TE wave, the frequency is outside the range of the dispersion correction.</source>
        <translation>Oberhalb von %1, dem Zehnfachen der Grenzfrequenz der ersten TE-Welle des Substrats, gilt die Dispersionskorrektur nicht mehr.</translation>
    </message>
    <message>
        <source>Above %1 the grounds are over a wavelength apart, which is outside the range of the radiation formula.</source>
        <translation>Oberhalb von %1 liegen die Massen mehr als eine Wellenlänge auseinander. Das liegt außerhalb des Bereichs der Strahlungsformel.</translation>
    </message>
    <message>
        <source>Effective permittivity: dispersion by Kirschning and Jansen (1982), for width/height from 0.1 to 100, permittivity up to 20 and height up to 0.13 free-space wavelengths.</source>
        <translation>Effektive Permittivität: Dispersion nach Kirschning und Jansen (1982), für Breite/Höhe von 0,1 bis 100, Permittivität bis 20 und Höhe bis 0,13 Freiraumwellenlängen.</translation>
    </message>
    <message>
        <source>Impedance: dispersion by Jansen and Kirschning (1983), for width/height from 0.1 to 10, permittivity up to 18 and height up to 0.1 free-space wavelengths.</source>
        <translation>Impedanz: Dispersion nach Jansen und Kirschning (1983), für Breite/Höhe von 0,1 bis 10, Permittivität bis 18 und Höhe bis 0,1 Freiraumwellenlängen.</translation>
    </message>
    <message>
        <source>Effective permittivity and impedance: dispersion by Frankel, Gupta, Valdmanis and Mourou (1991), for width/height and width/gap from 0.1 to 5, permittivity from 1.5 to 50 and up to ten times the onset of the substrate&apos;s first TE wave.</source>
        <translation>Effektive Permittivität und Impedanz: Dispersion nach Frankel, Gupta, Valdmanis und Mourou (1991), für Breite/Höhe und Breite/Spalt von 0,1 bis 5, Permittivität von 1,5 bis 50 und bis zum Zehnfachen der Grenzfrequenz der ersten TE-Welle des Substrats.</translation>
    </message>
    <message>
        <source>Radiation loss: by Frankel, Gupta, Valdmanis and Mourou (1991), for a deep substrate and wide grounds that are less than a wavelength apart.</source>
        <translation>Strahlungsverlust: nach Frankel, Gupta, Valdmanis und Mourou (1991), für ein dickes Substrat und breite Massen mit weniger als einer Wellenlänge Abstand.</translation>
    </message>
    <message>
        <source>A stripline in one dielectric is TEM, and needs no dispersion correction.</source>
        <translation>Eine Streifenleitung in einem einzigen Dielektrikum führt eine TEM-Welle und braucht keine Dispersionskorrektur.</translation>
    </message>
    <message>
        <source>There is no dispersion model for this line, so its results are quasi-static. A single microstrip and a single CPW without back metal have one.</source>
        <translation>Für diese Leitung gibt es kein Dispersionsmodell, ihre Ergebnisse sind daher quasistatisch. Ein Modell haben die einzelne Mikrostreifenleitung und die einzelne CPW ohne Rückseitenmetall.</translation>
    </message>
    <message>
        <source>The dispersion correction is an estimate here: it was derived for bare metal on one insulating substrate.</source>
        <translation>Die Dispersionskorrektur ist hier eine Schätzung: Sie wurde für unbedecktes Metall auf einem isolierenden Substrat hergeleitet.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Extraction needs two two-port measurements.</source>
        <translation>Die Extraktion braucht zwei Zweitormessungen.</translation>
    </message>
    <message>
        <source>The two files share no frequencies. The first runs from %1, the second from %2. Measure both lines with the same sweep.</source>
        <translation>Die beiden Dateien haben keine gemeinsamen Frequenzen. Die erste reicht von %1, die zweite von %2. Messen Sie beide Leitungen mit demselben Sweep.</translation>
    </message>
    <message>
        <source>One of the files does not transmit both ways, so it is not a line.</source>
        <translation>Eine der Dateien überträgt nicht in beide Richtungen und ist daher keine Leitung.</translation>
    </message>
    <message>
        <source>The two files hold the same line. Extraction needs two lengths.</source>
        <translation>Beide Dateien enthalten dieselbe Leitung. Die Extraktion braucht zwei Längen.</translation>
    </message>
    <message>
        <source>The difference in length must be from 1 nm to 10 km.</source>
        <translation>Der Längenunterschied muss zwischen 1 nm und 10 km liegen.</translation>
    </message>
    <message>
        <source>An effective permittivity is at least 1.</source>
        <translation>Eine effektive Permittivität ist mindestens 1.</translation>
    </message>
    <message>
        <source>The first file seems to hold the longer line, so the two were exchanged.</source>
        <translation>Die erste Datei scheint die längere Leitung zu enthalten, daher wurden beide vertauscht.</translation>
    </message>
    <message>
        <source>Only %1 of the %2 frequencies can be used in both files.</source>
        <translation>Nur %1 der %2 Frequenzen sind in beiden Dateien verwendbar.</translation>
    </message>
    <message>
        <source>The phase may be out by whole turns, and the effective permittivity with it. Give an estimate of that, or measure from a lower frequency in finer steps.</source>
        <translation>Die Phase kann um ganze Umläufe falsch sein und mit ihr die effektive Permittivität. Geben Sie dafür einen Schätzwert an, oder messen Sie ab einer tieferen Frequenz in feineren Schritten.</translation>
    </message>
    <message>
        <source>The effective permittivity comes out near %1. Check the difference in length.</source>
        <translation>Die effektive Permittivität ergibt sich zu etwa %1. Prüfen Sie den Längenunterschied.</translation>
    </message>
    <message>
        <source>%1 stopped at its limit of %2.</source>
        <translation>%1 blieb an der Grenze von %2 stehen.</translation>
    </message>
    <message>
        <source>%1 is not determined by these data.</source>
        <translation>%1 ist durch diese Daten nicht bestimmt.</translation>
    </message>
    <message>
        <source>The data cannot tell “%1” from “%2” (correlation %3). Fix one of them, or measure over a wider band.</source>
        <translation>Die Daten können „%1“ nicht von „%2“ unterscheiden (Korrelation %3). Halten Sie einen der Werte fest, oder messen Sie über ein breiteres Band.</translation>
    </message>
    <message>
        <source>The fit was still moving when it stopped.</source>
        <translation>Die Anpassung war beim Abbruch noch nicht zur Ruhe gekommen.</translation>
    </message>
    <message>
        <source>This is not a material value that a fit can move.</source>
        <translation>Dies ist kein Materialwert, den eine Anpassung ändern kann.</translation>
    </message>
    <message>
        <source>Choose at least one material value to fit.</source>
        <translation>Wählen Sie mindestens einen anzupassenden Materialwert.</translation>
    </message>
    <message>
        <source>A fit needs more measured numbers than it has values to find.</source>
        <translation>Eine Anpassung braucht mehr Messwerte als gesuchte Werte.</translation>
    </message>
    <message>
        <source>Give bounds for 2 to %1 parameters: holding the impedance uses one up.</source>
        <translation>Geben Sie Grenzen für 2 bis %1 Parameter an: Einer wird zum Halten der Impedanz gebraucht.</translation>
    </message>
    <message>
        <source>The lower bound must be above zero and below the upper.</source>
        <translation>Die untere Grenze muss über null und unter der oberen liegen.</translation>
    </message>
    <message>
        <source>The bounds must lie between %1 and %2.</source>
        <translation>Die Grenzen müssen zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>This line is not a pair. Give it a spacing first.</source>
        <translation>Diese Leitung ist kein Paar. Geben Sie ihr zuerst einen Abstand.</translation>
    </message>
    <message>
        <source>No design inside the bounds could be solved. %1</source>
        <translation>Kein Entwurf innerhalb der Grenzen ließ sich berechnen. %1</translation>
    </message>
    <message>
        <source>No design inside the bounds has %1. Those tried reach %2 to %3.</source>
        <translation>Kein Entwurf innerhalb der Grenzen hat %1. Die versuchten erreichen %2 bis %3.</translation>
    </message>
    <message>
        <source>This method gives no physical result at %1.</source>
        <translation>Dieses Verfahren liefert bei %1 kein physikalisches Ergebnis.</translation>
    </message>
    <message>
        <source>Below %1 the metal is under three skin depths thick, and the perturbation formula does not hold.</source>
        <translation>Unterhalb von %1 ist das Metall dünner als drei Eindringtiefen, und die Störungsformel gilt nicht.</translation>
    </message>
    <message>
        <source>Above %1 the metal is over ten skin depths thick, and the knife edges of the thin-metal map overstate R.</source>
        <translation>Oberhalb von %1 ist das Metall dicker als zehn Eindringtiefen, und die scharfen Kanten der Dünnmetall-Abbildung überschätzen R.</translation>
    </message>
    <message>
        <source>Effective permittivity</source>
        <translation>Effektive Permittivität</translation>
    </message>
    <message>
        <source>Attenuation</source>
        <translation>Dämpfung</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>Impedanz</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>Widerstand</translation>
    </message>
    <message>
        <source>Inductance</source>
        <translation>Induktivität</translation>
    </message>
    <message>
        <source>Conductance</source>
        <translation>Leitwert</translation>
    </message>
    <message>
        <source>Capacitance</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>The length must be between %1 and %2.</source>
        <translation>Die Länge muss zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>Thick-metal map</source>
        <translation>Dickmetall-Abbildung</translation>
    </message>
    <message>
        <source>Thin-metal map</source>
        <translation>Dünnmetall-Abbildung</translation>
    </message>
    <message>
        <source>Perturbation</source>
        <translation>Störungsrechnung</translation>
    </message>
    <message>
        <source>Ribbons</source>
        <translation>Oberflächenbänder</translation>
    </message>
    <message>
        <source>Filaments</source>
        <translation>Filamente</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Eben</translation>
    </message>
    <message>
        <source>Tapered line</source>
        <translation>Keilleitung</translation>
    </message>
    <message>
        <source>Plane wave</source>
        <translation>Ebene Welle</translation>
    </message>
    <message>
        <source>Numerical</source>
        <translation>Numerisch</translation>
    </message>
    <message>
        <source>The tolerance of %1 is out of reach: the finest mesh allowed gives %2.</source>
        <translation>Die Toleranz von %1 ist nicht erreichbar: Das feinste erlaubte Netz ergibt %2.</translation>
    </message>
    <message>
        <source>%1 (internal impedance: %2)</source>
        <translation>%1 (innere Impedanz: %2)</translation>
    </message>
    <message>
        <source>%1 is outside the limits, which are %2 to %3.</source>
        <translation>%1 liegt außerhalb der Grenzen von %2 bis %3.</translation>
    </message>
    <message>
        <source>Give from 1 to %1 frequencies.</source>
        <translation>Geben Sie 1 bis %1 Frequenzen an.</translation>
    </message>
    <message>
        <source>The frequency must be between %1 and %2.</source>
        <translation>Die Frequenz muss zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>The impedance must be between %1 and %2.</source>
        <translation>Die Impedanz muss zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>This parameter is named twice.</source>
        <translation>Dieser Parameter ist zweimal genannt.</translation>
    </message>
    <message>
        <source>A sweep takes from 1 to %1 steps.</source>
        <translation>Ein Sweep hat 1 bis %1 Schritte.</translation>
    </message>
    <message>
        <source>The ends of a sweep must be finite.</source>
        <translation>Die Enden eines Sweeps müssen endlich sein.</translation>
    </message>
    <message>
        <source>A sweep between two different values needs at least 2 steps.</source>
        <translation>Ein Sweep zwischen zwei verschiedenen Werten braucht mindestens 2 Schritte.</translation>
    </message>
    <message>
        <source>The swept parameter cannot also hold the impedance.</source>
        <translation>Der variierte Parameter kann nicht zugleich die Impedanz halten.</translation>
    </message>
    <message>
        <source>No result at %1 = %2. %3</source>
        <translation>Kein Ergebnis bei %1 = %2. %3</translation>
    </message>
    <message>
        <source>The line cannot be built with any value inside the bounds.</source>
        <translation>Die Leitung ist mit keinem Wert innerhalb der Grenzen herstellbar.</translation>
    </message>
    <message>
        <source>%1: the impedance steps past %2 near %3, and comes no closer than %4.</source>
        <translation>%1: Die Impedanz springt nahe %3 über %2 hinweg und kommt nicht näher als %4.</translation>
    </message>
    <message>
        <source>No value of %1 gives %2. Between %3 and %4 it reaches %5 to %6.</source>
        <translation>Kein Wert von %1 ergibt %2. Zwischen %3 und %4 werden %5 bis %6 erreicht.</translation>
    </message>
    <message>
        <source>Give at least one parameter a tolerance.</source>
        <translation>Geben Sie mindestens einem Parameter eine Toleranz.</translation>
    </message>
    <message>
        <source>Take from 2 to %1 samples.</source>
        <translation>Nehmen Sie 2 bis %1 Stichproben.</translation>
    </message>
    <message>
        <source>The window must run from a lower impedance to a higher one.</source>
        <translation>Das Fenster muss von einer kleineren zu einer größeren Impedanz reichen.</translation>
    </message>
    <message>
        <source>A tolerance must be above zero.</source>
        <translation>Eine Toleranz muss größer als null sein.</translation>
    </message>
    <message>
        <source>The design has no such value for a tolerance to act on.</source>
        <translation>Der Entwurf hat keinen solchen Wert, auf den eine Toleranz wirken könnte.</translation>
    </message>
    <message>
        <source>At the end of this tolerance the line cannot be built. %1</source>
        <translation>Am Rand dieser Toleranz ist die Leitung nicht herstellbar. %1</translation>
    </message>
    <message>
        <source>Too few of the samples can be built. Tighten the tolerances.</source>
        <translation>Zu wenige Stichproben sind herstellbar. Verkleinern Sie die Toleranzen.</translation>
    </message>
    <message>
        <source>%1 of the %2 samples cannot be built, and count against the yield.</source>
        <translation>%1 der %2 Stichproben sind nicht herstellbar und zählen als Ausschuss.</translation>
    </message>
    <message>
        <source>Above %1 a higher mode can travel between the planes, so the quasi-TEM result is not the whole story.</source>
        <translation>Oberhalb von %1 kann sich zwischen den Masseflächen ein höherer Modus ausbreiten. Das Quasi-TEM-Ergebnis ist dann unvollständig.</translation>
    </message>
    <message>
        <source>Above %1 the cross-section is over a tenth of a wavelength across. The quasi-TEM assumption fails: expect dispersion and radiation.</source>
        <translation>Oberhalb von %1 misst der Querschnitt mehr als eine Zehntel Wellenlänge. Die Quasi-TEM-Annahme versagt: Es ist mit Dispersion und Abstrahlung zu rechnen.</translation>
    </message>
    <message>
        <source>Above %1 the substrate is over a quarter of a wavelength thick. The line can leak into surface waves, which a quasi-TEM result leaves out.</source>
        <translation>Oberhalb von %1 ist das Substrat dicker als eine Viertel Wellenlänge. Die Leitung kann Oberflächenwellen anregen, die ein Quasi-TEM-Ergebnis nicht erfasst.</translation>
    </message>
    <message>
        <source>Above %1 eddy currents in the conducting substrate start to add to R, and they are not modelled.</source>
        <translation>Oberhalb von %1 tragen Wirbelströme im leitenden Substrat zu R bei. Sie werden nicht modelliert.</translation>
    </message>
    <message>
        <source>A conformal map cannot represent a pair: it turns one strip and its return into parallel plates. Use the filament method.</source>
        <translation>Eine konforme Abbildung kann kein Paar darstellen: Sie bildet einen Streifen und seinen Rückleiter auf Parallelplatten ab. Verwenden Sie das Filamentverfahren.</translation>
    </message>
    <message>
        <source>A conformal map cannot represent a cover: it has one dielectric, the substrate. Use the filament method.</source>
        <translation>Eine konforme Abbildung kann keine Deckschicht darstellen: Sie kennt nur ein Dielektrikum, das Substrat. Verwenden Sie das Filamentverfahren.</translation>
    </message>
    <message>
        <source>A conformal map cannot represent layers: it has one dielectric, the substrate. Use the filament method.</source>
        <translation>Eine konforme Abbildung kann keine Schichten darstellen: Sie kennt nur ein Dielektrikum, das Substrat. Verwenden Sie das Filamentverfahren.</translation>
    </message>
    <message>
        <source>The thin-metal map cannot represent sloping walls: its metal has no thickness. Use the filament method.</source>
        <translation>Die Dünnmetall-Abbildung kann keine schrägen Flanken darstellen: Ihr Metall hat keine Dicke. Verwenden Sie das Filamentverfahren.</translation>
    </message>
    <message>
        <source>A conformal map cannot represent sloping walls on two equal strips: it needs their symmetry. Use the filament method.</source>
        <translation>Eine konforme Abbildung kann keine schrägen Flanken an zwei gleichen Streifen darstellen: Sie braucht deren Symmetrie. Verwenden Sie das Filamentverfahren.</translation>
    </message>
    <message>
        <source>The flux tubes of this geometry could not be traced. Use the filament method.</source>
        <translation>Die Flussröhren dieser Geometrie ließen sich nicht verfolgen. Verwenden Sie das Filamentverfahren.</translation>
    </message>
    <message>
        <source>The map takes the grounds as unbounded, but about %1% of its field ends beyond their real edges, so its results are doubtful. Use the filament method.</source>
        <translation>Die Abbildung nimmt die Massen als unbegrenzt an, doch etwa %1 % ihres Felds enden jenseits der wirklichen Ränder. Ihre Ergebnisse sind daher unsicher. Verwenden Sie das Filamentverfahren.</translation>
    </message>
    <message>
        <source>The conformal map did not converge for this geometry. Use the filament method.</source>
        <translation>Die konforme Abbildung konvergierte für diese Geometrie nicht. Verwenden Sie das Filamentverfahren.</translation>
    </message>
    <message>
        <source>Two surfaces of the cross-section lie too close together to be told apart. Make them coincide, or move one slightly.</source>
        <translation>Zwei Flächen des Querschnitts liegen zu dicht beieinander, um sie zu unterscheiden. Lassen Sie sie zusammenfallen, oder verschieben Sie eine etwas.</translation>
    </message>
    <message>
        <source>The boundary elements gave no solution for these permittivities.</source>
        <translation>Die Randelemente lieferten für diese Permittivitäten keine Lösung.</translation>
    </message>
    <message>
        <source>The dielectrics would need %1 boundary elements, and the limit is %2.</source>
        <translation>Die Dielektrika bräuchten %1 Randelemente, die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>The boundary elements failed their own check on this cross-section.</source>
        <translation>Die Randelemente bestanden bei diesem Querschnitt ihre eigene Prüfung nicht.</translation>
    </message>
    <message>
        <source>The filaments did not converge over so wide a band. Lower frequencies.stop.</source>
        <translation>Die Filamente konvergierten über ein so breites Band nicht. Senken Sie frequencies.stop.</translation>
    </message>
    <message>
        <source>The metal is so many skin depths thick that it would need %1 filaments, and the limit is %2. Lower frequencies.stop.</source>
        <translation>Das Metall ist so viele Eindringtiefen dick, dass es %1 Filamente bräuchte. Die Grenze liegt bei %2. Senken Sie frequencies.stop.</translation>
    </message>
    <message>
        <source>The filaments lost their precision: the skin depth is too small for the size of the cross-section. Lower frequencies.stop.</source>
        <translation>Die Filamente verloren ihre Genauigkeit: Die Eindringtiefe ist für die Größe des Querschnitts zu klein. Senken Sie frequencies.stop.</translation>
    </message>
    <message>
        <source>The boundary elements lost their precision: a layer or a conductor is too thin for the size of the cross-section.</source>
        <translation>Die Randelemente verloren ihre Genauigkeit: Eine Schicht oder ein Leiter ist für die Größe des Querschnitts zu dünn.</translation>
    </message>
    <message>
        <source>The ribbons have no physical solution with this internal impedance. Use another, or the filament method.</source>
        <translation>Die Oberflächenbänder haben mit dieser inneren Impedanz keine physikalische Lösung. Verwenden Sie eine andere oder das Filamentverfahren.</translation>
    </message>
    <message>
        <source>The type %1 does not take this key. The nearest valid key is &quot;%2&quot;.</source>
        <translation>Der Typ %1 kennt diesen Schlüssel nicht. Der nächste gültige ist „%2“.</translation>
    </message>
    <message>
        <source>There are more than the limit of %1 layers.</source>
        <translation>Die Grenze von %1 Schichten ist überschritten.</translation>
    </message>
    <message>
        <source>This version of Linewright reads format %1, not format %2.</source>
        <translation>Diese Version von Linewright liest Format %1, nicht Format %2.</translation>
    </message>
    <message>
        <source>This must be above zero. To do without it, leave the key out.</source>
        <translation>Der Wert muss größer als null sein. Um darauf zu verzichten, lassen Sie den Schlüssel weg.</translation>
    </message>
    <message>
        <source>This list may have at most %1 entries.</source>
        <translation>Diese Liste darf höchstens %1 Einträge haben.</translation>
    </message>
    <message>
        <source>A tolerance is relative or absolute, not both.</source>
        <translation>Eine Toleranz ist relativ oder absolut, nicht beides.</translation>
    </message>
    <message>
        <source>This must be “normal” or “uniform”.</source>
        <translation>Hier muss „normal“ oder „uniform“ stehen.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Dies ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>You do not have permission to read this file.</source>
        <translation>Ihnen fehlt die Berechtigung, diese Datei zu lesen.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei ist nicht lesbar: %1.</translation>
    </message>
    <message>
        <source>The file cannot be written, because its folder does not exist.</source>
        <translation>Die Datei kann nicht geschrieben werden, da ihr Ordner nicht existiert.</translation>
    </message>
    <message>
        <source>The file cannot be written, because it or its folder is read-only.</source>
        <translation>Die Datei kann nicht geschrieben werden, da sie oder ihr Ordner schreibgeschützt ist.</translation>
    </message>
    <message>
        <source>The file cannot be written, because the disk is full.</source>
        <translation>Die Datei kann nicht geschrieben werden, da der Datenträger voll ist.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation>Die Datei kann nicht geschrieben werden: %1.</translation>
    </message>
    <message>
        <source>The file is larger than the file size limit of %1 MiB.</source>
        <translation>Die Datei überschreitet die Größengrenze von %1 MiB.</translation>
    </message>
    <message>
        <source>This key is repeated. Keep the one that you mean.</source>
        <translation>Dieser Schlüssel kommt mehrfach vor. Behalten Sie nur den gemeinten.</translation>
    </message>
    <message>
        <source>This number is too large.</source>
        <translation>Diese Zahl ist zu groß.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>The file ends too early. It may have been cut short.</source>
        <translation>Die Datei endet zu früh. Sie wurde womöglich abgeschnitten.</translation>
    </message>
    <message>
        <source>JSON allows no comma before a closing bracket: %1</source>
        <translation>JSON erlaubt kein Komma vor einer schließenden Klammer: %1</translation>
    </message>
    <message>
        <source>JSON allows no comments: %1</source>
        <translation>JSON erlaubt keine Kommentare: %1</translation>
    </message>
    <message>
        <source>JSON needs straight double quotes: %1</source>
        <translation>JSON braucht gerade doppelte Anführungszeichen: %1</translation>
    </message>
    <message>
        <source>This is not valid JSON. Check the quotes and commas up to here: %1</source>
        <translation>Dies ist kein gültiges JSON. Prüfen Sie Anführungszeichen und Kommas bis hierher: %1</translation>
    </message>
    <message>
        <source>The brackets go deeper than the nesting limit of %1.</source>
        <translation>Die Klammern sind tiefer verschachtelt als die Grenze von %1.</translation>
    </message>
    <message>
        <source>One object holds more than the limit of %1 keys.</source>
        <translation>Ein Objekt überschreitet die Grenze von %1 Schlüsseln.</translation>
    </message>
    <message>
        <source>This must be a JSON object: keys and values in braces.</source>
        <translation>Hier muss ein JSON-Objekt stehen: Schlüssel und Werte in geschweiften Klammern.</translation>
    </message>
    <message>
        <source>This key is unknown. The nearest valid key is &quot;%1&quot;.</source>
        <translation>Dieser Schlüssel ist unbekannt. Der nächste gültige ist „%1“.</translation>
    </message>
    <message>
        <source>This key is missing.</source>
        <translation>Dieser Schlüssel fehlt.</translation>
    </message>
    <message>
        <source>This must be a list in square brackets.</source>
        <translation>Hier muss eine Liste in eckigen Klammern stehen.</translation>
    </message>
    <message>
        <source>This must be text in quotes.</source>
        <translation>Hier muss Text in Anführungszeichen stehen.</translation>
    </message>
    <message>
        <source>This must be true or false, without quotes.</source>
        <translation>Hier muss true oder false stehen, ohne Anführungszeichen.</translation>
    </message>
    <message>
        <source>This must be a number, in quotes if it has a unit.</source>
        <translation>Hier muss eine Zahl stehen, mit Einheit in Anführungszeichen.</translation>
    </message>
    <message>
        <source>Your material library cannot be read. %1</source>
        <translation>Ihre Materialbibliothek ist nicht lesbar. %1</translation>
    </message>
    <message>
        <source>The library has no material &quot;%1&quot;. The nearest is &quot;%2&quot;.</source>
        <translation>Die Bibliothek hat kein Material „%1“. Am nächsten kommt „%2“.</translation>
    </message>
    <message>
        <source>A material in the library needs a name.</source>
        <translation>Ein Material in der Bibliothek braucht einen Namen.</translation>
    </message>
    <message>
        <source>There are more than the limit of %1 materials.</source>
        <translation>Die Grenze von %1 Materialien ist überschritten.</translation>
    </message>
    <message>
        <source>No header was found. It must name the frequency and something measured, as in “Frequency (GHz), eps_eff, Loss (dB/cm)”.</source>
        <translation>Es wurde keine Kopfzeile gefunden. Sie muss die Frequenz und eine Messgröße nennen, etwa „Frequenz (GHz), eps_eff, Dämpfung (dB/cm)“.</translation>
    </message>
    <message>
        <source>This row holds neither numbers nor known units.</source>
        <translation>Diese Zeile enthält weder Zahlen noch bekannte Einheiten.</translation>
    </message>
    <message>
        <source>“%1” and another column hold the same quantity. Keep one.</source>
        <translation>„%1“ und eine andere Spalte enthalten dieselbe Größe. Behalten Sie eine.</translation>
    </message>
    <message>
        <source>The column “%1” needs its full unit in its heading, as in “%2”.</source>
        <translation>Die Spalte „%1“ braucht ihre vollständige Einheit in der Überschrift, etwa „%2“.</translation>
    </message>
    <message>
        <source>“%1”, under “%2”, is not a number.</source>
        <translation>„%1“ unter „%2“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>There are more cells than headings. With decimal commas, separate the cells by semicolons.</source>
        <translation>Es gibt mehr Zellen als Überschriften. Trennen Sie die Zellen bei Dezimalkommas durch Semikolons.</translation>
    </message>
    <message>
        <source>The frequency is missing or out of range.</source>
        <translation>Die Frequenz fehlt oder liegt außerhalb des Bereichs.</translation>
    </message>
    <message>
        <source>There are more than %1 frequencies.</source>
        <translation>Es gibt mehr als %1 Frequenzen.</translation>
    </message>
    <message>
        <source>The table holds no measured values.</source>
        <translation>Die Tabelle enthält keine Messwerte.</translation>
    </message>
    <message>
        <source>“%1” could be a decimal or a number of thousands. Use one decimal mark throughout, and no grouping.</source>
        <translation>„%1“ könnte eine Dezimalzahl oder eine Tausenderzahl sein. Verwenden Sie durchgehend ein Dezimalzeichen und keine Gruppierung.</translation>
    </message>
    <message>
        <source>Every loss is negative. Give attenuation as a positive number.</source>
        <translation>Alle Verluste sind negativ. Geben Sie die Dämpfung als positive Zahl an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form KEY=VALUE, as in line.gap=21um.</source>
        <translation>„%1“ hat nicht die Form KEY=VALUE, etwa line.gap=21um.</translation>
    </message>
    <message>
        <source>This must be true or false.</source>
        <translation>Hier muss true oder false stehen.</translation>
    </message>
    <message>
        <source>There is no such layer. Layers are numbered from 0, without gaps, up to a limit of %1 layers, as in %2.0.thickness.</source>
        <translation>Diese Schicht gibt es nicht. Schichten werden lückenlos ab 0 gezählt, bis zur Grenze von %1 Schichten, etwa %2.0.thickness.</translation>
    </message>
    <message>
        <source>A new layer needs this value too.</source>
        <translation>Eine neue Schicht braucht auch diesen Wert.</translation>
    </message>
    <message>
        <source>No passive circuit follows this line&apos;s impedance across the band, so the circuit&apos;s S11 is out by as much as %1.</source>
        <translation>Keine passive Schaltung folgt der Impedanz dieser Leitung über das ganze Band. S11 der Schaltung weicht daher um bis zu %1 ab.</translation>
    </message>
    <message>
        <source>The line is %1 wavelengths long at %2, and from %3 up the circuit&apos;s S21 is out by as much as %4. Shorten the line, lower the band, or give a lossy dielectric the frequency at which its values hold, which makes it causal.</source>
        <translation>Die Leitung ist bei %2 %1 Wellenlängen lang, und ab %3 weicht S21 der Schaltung um bis zu %4 ab. Kürzen Sie die Leitung, senken Sie das Band, oder geben Sie einem verlustbehafteten Dielektrikum die Frequenz, bei der seine Werte gelten. Das macht es kausal.</translation>
    </message>
    <message>
        <source>This is not a text file, or it is damaged.</source>
        <translation>Dies ist keine Textdatei, oder sie ist beschädigt.</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
    <message>
        <source>The file ends in the middle of a frequency&apos;s data.</source>
        <translation>Die Datei endet mitten in den Daten einer Frequenz.</translation>
    </message>
    <message>
        <source>The file holds no network data.</source>
        <translation>Die Datei enthält keine Netzwerkdaten.</translation>
    </message>
    <message>
        <source>The file announces %1 frequencies but holds %2.</source>
        <translation>Die Datei kündigt %1 Frequenzen an, enthält aber %2.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>This must be a whole number from 1 to %1.</source>
        <translation>Hier muss eine ganze Zahl von 1 bis %1 stehen.</translation>
    </message>
    <message>
        <source>A reference impedance must be above zero.</source>
        <translation>Eine Bezugsimpedanz muss größer als null sein.</translation>
    </message>
    <message>
        <source>Hybrid parameters are not supported. Save the data as S-parameters.</source>
        <translation>Hybridparameter werden nicht unterstützt. Speichern Sie die Daten als S-Parameter.</translation>
    </message>
    <message>
        <source>“%1” does not belong in the option line.</source>
        <translation>„%1“ gehört nicht in die Optionszeile.</translation>
    </message>
    <message>
        <source>A keyword lacks its closing bracket.</source>
        <translation>Einem Schlüsselwort fehlt die schließende Klammer.</translation>
    </message>
    <message>
        <source>There must be one reference impedance for each port.</source>
        <translation>Für jedes Tor muss es eine Bezugsimpedanz geben.</translation>
    </message>
    <message>
        <source>This keyword must come before the network data.</source>
        <translation>Dieses Schlüsselwort muss vor den Netzwerkdaten stehen.</translation>
    </message>
    <message>
        <source>“%1” is not supported.</source>
        <translation>„%1“ wird nicht unterstützt.</translation>
    </message>
    <message>
        <source>The option line, such as “# GHz S RI R 50”, must come before the data.</source>
        <translation>Die Optionszeile, etwa „# GHz S RI R 50“, muss vor den Daten stehen.</translation>
    </message>
    <message>
        <source>The numbers do not add up: with %1 ports, each frequency takes %2.</source>
        <translation>Die Anzahl der Zahlen stimmt nicht: Bei %1 Toren braucht jede Frequenz %2.</translation>
    </message>
    <message>
        <source>The frequency is out of range. Check the unit in the option line.</source>
        <translation>Die Frequenz liegt außerhalb des Bereichs. Prüfen Sie die Einheit in der Optionszeile.</translation>
    </message>
    <message>
        <source>The frequencies must rise.</source>
        <translation>Die Frequenzen müssen aufsteigen.</translation>
    </message>
    <message>
        <source>These numbers give no finite S-parameters.</source>
        <translation>Diese Zahlen ergeben keine endlichen S-Parameter.</translation>
    </message>
    <message>
        <source>A version 1 Touchstone file has one reference impedance for all ports.</source>
        <translation>Eine Touchstone-Datei der Version 1 hat eine Bezugsimpedanz für alle Tore.</translation>
    </message>
    <message>
        <source>This must be a whole number within the limits of %1 to %2.</source>
        <translation>Hier muss eine ganze Zahl in den Grenzen von %1 bis %2 stehen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous: the number could be %2 or %3. Write one of those.</source>
        <translation>„%1“ ist mehrdeutig: Die Zahl könnte %2 oder %3 sein. Schreiben Sie eine dieser Formen.</translation>
    </message>
    <message>
        <source>Coplanar waveguide</source>
        <translation>Koplanarleitung</translation>
    </message>
    <message>
        <source>Grounded CPW</source>
        <translation>CPW mit Rückseitenmasse</translation>
    </message>
    <message>
        <source>V-groove CPW</source>
        <translation>V-Nut-CPW</translation>
    </message>
    <message>
        <source>Microstrip</source>
        <translation>Mikrostreifenleitung</translation>
    </message>
    <message>
        <source>V-groove microstrip</source>
        <translation>V-Nut-Mikrostreifenleitung</translation>
    </message>
    <message>
        <source>Coplanar strips</source>
        <translation>Koplanare Streifen</translation>
    </message>
    <message>
        <source>Parallel plates</source>
        <translation>Parallelplatten</translation>
    </message>
    <message>
        <source>Stripline</source>
        <translation>Streifenleitung</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a line type. The nearest is &quot;%2&quot;.</source>
        <translation>„%1“ ist kein Leitungstyp. Am nächsten kommt „%2“.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Top width</source>
        <translation>Breite oben</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Dicke</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Spalt</translation>
    </message>
    <message>
        <source>Ground width</source>
        <translation>Massebreite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Height above</source>
        <translation>Höhe darüber</translation>
    </message>
    <message>
        <source>Groove distance</source>
        <translation>Nutabstand</translation>
    </message>
    <message>
        <source>Groove angle</source>
        <translation>Nutwinkel</translation>
    </message>
    <message>
        <source>Back thickness</source>
        <translation>Dicke hinten</translation>
    </message>
    <message>
        <source>Back width</source>
        <translation>Breite hinten</translation>
    </message>
    <message>
        <source>Conductivity</source>
        <translation>Leitfähigkeit</translation>
    </message>
    <message>
        <source>RMS roughness</source>
        <translation>RMS-Rauheit</translation>
    </message>
    <message>
        <source>Nodule radius</source>
        <translation>Kugelradius</translation>
    </message>
    <message>
        <source>Nodule surface ratio</source>
        <translation>Flächenverhältnis</translation>
    </message>
    <message>
        <source>Permittivity</source>
        <translation>Permittivität</translation>
    </message>
    <message>
        <source>Loss tangent</source>
        <translation>Verlustfaktor</translation>
    </message>
    <message>
        <source>Measured at</source>
        <translation>Gemessen bei</translation>
    </message>
    <message>
        <source>This %1 design has no such key. The nearest is &quot;%2&quot;.</source>
        <translation>Dieser Entwurf vom Typ %1 hat keinen solchen Schlüssel. Am nächsten kommt „%2“.</translation>
    </message>
    <message>
        <source>Metal: %1</source>
        <translation>Metall: %1</translation>
    </message>
    <message>
        <source>Return metal: %1</source>
        <translation>Rückleitermetall: %1</translation>
    </message>
    <message>
        <source>Substrate: %1</source>
        <translation>Substrat: %1</translation>
    </message>
    <message>
        <source>Cover: %1</source>
        <translation>Deckschicht: %1</translation>
    </message>
    <message>
        <source>Layer %1 below: %2</source>
        <translation>Schicht %1 unten: %2</translation>
    </message>
    <message>
        <source>Layer %1 above: %2</source>
        <translation>Schicht %1 oben: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous: the m could mean milli or mega. Write M for mega, or give the value without a prefix.</source>
        <translation>„%1“ ist mehrdeutig: Das m könnte Milli oder Mega bedeuten. Schreiben Sie M für Mega, oder geben Sie den Wert ohne Vorsatz an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a plain number, with no unit.</source>
        <translation>„%1“ muss eine reine Zahl ohne Einheit sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not end in a unit that fits here. Use one of: %2.</source>
        <translation>„%1“ endet nicht auf eine hier passende Einheit. Verwenden Sie eine von: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too long to be a number.</source>
        <translation>„%1“ ist zu lang für eine Zahl.</translation>
    </message>
    <message>
        <source>A value is needed.</source>
        <translation>Ein Wert ist erforderlich.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no unit. Add one of: %2.</source>
        <translation>„%1“ hat keine Einheit. Ergänzen Sie eine von: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too large or too small to be used.</source>
        <translation>„%1“ ist zu groß oder zu klein.</translation>
    </message>
    <message>
        <source>%1 is not allowed: it must be positive, from %2 to %3.</source>
        <translation>%1 ist nicht erlaubt: Der Wert muss positiv sein, von %2 bis %3.</translation>
    </message>
    <message>
        <source>The limit is %1 layers.</source>
        <translation>Die Grenze liegt bei %1 Schichten.</translation>
    </message>
    <message>
        <source>%1 is more than the limit of %2 times %3, which is %4.</source>
        <translation>%1 überschreitet die Grenze des %2-Fachen von %3, das %4 beträgt.</translation>
    </message>
    <message>
        <source>The walls lean in so far that the strip or a ground has no top face.</source>
        <translation>Die Flanken neigen sich so weit nach innen, dass der Streifen oder eine Masse keine Oberseite mehr hat.</translation>
    </message>
    <message>
        <source>The walls lean out so far that two conductors touch.</source>
        <translation>Die Flanken neigen sich so weit nach außen, dass sich zwei Leiter berühren.</translation>
    </message>
    <message>
        <source>A %1 line cannot be a pair.</source>
        <translation>Eine Leitung vom Typ %1 kann kein Paar sein.</translation>
    </message>
    <message>
        <source>%1 is more than line.height, %2. Make them equal for no groove.</source>
        <translation>%1 ist größer als line.height, %2. Gleiche Werte bedeuten: keine Nut.</translation>
    </message>
    <message>
        <source>%1 is too narrow for the groove, whose mouth is %2 wide.</source>
        <translation>%1 ist zu schmal für die Nut, deren Öffnung %2 breit ist.</translation>
    </message>
    <message>
        <source>The layers are %1 thick, but the substrate is only %2.</source>
        <translation>Die Schichten sind %1 dick, das Substrat aber nur %2.</translation>
    </message>
    <message>
        <source>The layers are %1 thick, but the top plane is only %2 up.</source>
        <translation>Die Schichten sind %1 dick, die obere Massefläche liegt aber nur %2 hoch.</translation>
    </message>
    <message>
        <source>%1 is more than line.height_above, %2.</source>
        <translation>%1 ist größer als line.height_above, %2.</translation>
    </message>
    <message>
        <source>Give an RMS roughness or Huray&apos;s nodules, not both.</source>
        <translation>Geben Sie eine RMS-Rauheit oder Hurays Kugeln an, nicht beides.</translation>
    </message>
    <message>
        <source>Huray&apos;s model needs both nodule_radius and nodule_ratio.</source>
        <translation>Hurays Modell braucht nodule_radius und nodule_ratio.</translation>
    </message>
    <message>
        <source>%1 is too high for a wideband Debye model: the permittivity would fall below 1 at high frequency. Remove &quot;at&quot; to keep the values constant.</source>
        <translation>%1 ist zu hoch für ein Breitband-Debye-Modell: Die Permittivität fiele bei hohen Frequenzen unter 1. Entfernen Sie „at“, um die Werte konstant zu halten.</translation>
    </message>
    <message>
        <source>%1 is below the start, %2.</source>
        <translation>%1 liegt unter dem Anfang, %2.</translation>
    </message>
    <message>
        <source>The field in this stack-up is hard to resolve: in part of the band, C or G may be out by %1.</source>
        <translation>Das Feld in diesem Lagenaufbau ist schwer aufzulösen: In einem Teil des Bands können C oder G um %1 abweichen.</translation>
    </message>
    <message>
        <source>The top width stays at %1 as the width changes, so the slope of the walls changes too. To keep the slope, give an undercut instead of a top width.</source>
        <translation>Die obere Breite bleibt bei %1, während sich die Breite ändert. Damit ändert sich auch die Neigung der Flanken. Um sie beizubehalten, geben Sie statt der oberen Breite eine Unterätzung (undercut) an.</translation>
    </message>
    <message>
        <source>Give a top_width or an undercut, not both.</source>
        <translation>Geben Sie top_width oder undercut an, nicht beides.</translation>
    </message>
    <message>
        <source>Undercut</source>
        <translation>Unterätzung</translation>
    </message>
    <message>
        <source>This dimension must be above zero.</source>
        <translation>Diese Abmessung muss größer als null sein.</translation>
    </message>
</context>
<context>
    <name>linewright::BodyPainter</name>
    <message>
        <source>|J| in A/mm² for 1 A at %1</source>
        <translation>|J| in A/mm² für 1 A bei %1</translation>
    </message>
</context>
<context>
    <name>linewright::ComparisonPanel</name>
    <message>
        <source>Plotted quantity</source>
        <translation>Dargestellte Größe</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Pin this design</source>
        <translation>Entwurf anheften</translation>
    </message>
    <message>
        <source>Adopt</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>This design</source>
        <translation>Dieser Entwurf</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Berechnung läuft…</translation>
    </message>
    <message>
        <source>Pin this design, then change it, to compare the two.</source>
        <translation>Heften Sie diesen Entwurf an und ändern Sie ihn dann, um beide zu vergleichen.</translation>
    </message>
    <message>
        <source>At %1. %2. A pair&apos;s values are those of one strip.</source>
        <translation>Bei %1. %2. Die Werte eines Paars gelten für einen Streifen.</translation>
    </message>
    <message>
        <source>At %1. %2.</source>
        <translation>Bei %1. %2.</translation>
    </message>
    <message>
        <source>Rename pin</source>
        <translation>Angehefteten Entwurf umbenennen</translation>
    </message>
    <message>
        <source>Remove pin</source>
        <translation>Angehefteten Entwurf entfernen</translation>
    </message>
    <message>
        <source>Adopt pinned design</source>
        <translation>Angehefteten Entwurf übernehmen</translation>
    </message>
</context>
<context>
    <name>linewright::DesignForm</name>
    <message>
        <source>Metal</source>
        <translation>Metall</translation>
    </message>
    <message>
        <source>Different return metal</source>
        <translation>Anderes Rückleitermetall</translation>
    </message>
    <message>
        <source>Return metal</source>
        <translation>Rückleitermetall</translation>
    </message>
    <message>
        <source>Substrate</source>
        <translation>Substrat</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>konstant</translation>
    </message>
    <message>
        <source>With a frequency, the values hold there and follow a causal wideband Debye model.</source>
        <translation>Mit einer Frequenz gelten die Werte dort und folgen einem kausalen Breitband-Debye-Modell.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation>Maße</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Paar</translation>
    </message>
    <message>
        <source>Choose material</source>
        <translation>Material wählen</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Glatt</translation>
    </message>
    <message>
        <source>Rough (RMS)</source>
        <translation>Rau (RMS)</translation>
    </message>
    <message>
        <source>Rough (Huray)</source>
        <translation>Rau (Huray)</translation>
    </message>
    <message>
        <source>Change roughness</source>
        <translation>Rauheit ändern</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Oberfläche</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Deckschicht</translation>
    </message>
    <message>
        <source>Layer %1 above</source>
        <translation>Schicht %1 oben</translation>
    </message>
    <message>
        <source>Layer %1 below</source>
        <translation>Schicht %1 unten</translation>
    </message>
    <message>
        <source>Stack-up</source>
        <translation>Lagenaufbau</translation>
    </message>
    <message>
        <source>Add a Dielectric</source>
        <translation>Dielektrikum hinzufügen</translation>
    </message>
    <message>
        <source>Add a dielectric</source>
        <translation>Dielektrikum hinzufügen</translation>
    </message>
    <message>
        <source>Cover (Mask or Passivation)</source>
        <translation>Deckschicht (Lack oder Passivierung)</translation>
    </message>
    <message>
        <source>Flat Layer Above</source>
        <translation>Ebene Schicht oben</translation>
    </message>
    <message>
        <source>Flat Layer Below</source>
        <translation>Ebene Schicht unten</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove a dielectric</source>
        <translation>Dielektrikum entfernen</translation>
    </message>
    <message>
        <source>Change frequencies</source>
        <translation>Frequenzen ändern</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>Frequenzen</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Dispersion and radiation</source>
        <translation>Dispersion und Abstrahlung</translation>
    </message>
    <message>
        <source>Adds published corrections beyond the quasi-TEM model, where the line type has any.</source>
        <translation>Ergänzt veröffentlichte Korrekturen über das Quasi-TEM-Modell hinaus, soweit es sie für den Leitungstyp gibt.</translation>
    </message>
    <message>
        <source>Upright</source>
        <translation>Senkrecht</translation>
    </message>
    <message>
        <source>By undercut</source>
        <translation>Unterätzung</translation>
    </message>
    <message>
        <source>By top width</source>
        <translation>Breite oben</translation>
    </message>
    <message>
        <source>An undercut keeps the slope of the walls as the width changes. A top width stays as it is.</source>
        <translation>Mit einer Unterätzung bleibt die Neigung der Flanken erhalten, wenn sich die Breite ändert. Eine obere Breite bleibt, wie sie ist.</translation>
    </message>
    <message>
        <source>Change walls</source>
        <translation>Flanken ändern</translation>
    </message>
    <message>
        <source>Walls</source>
        <translation>Flanken</translation>
    </message>
</context>
<context>
    <name>linewright::Document</name>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
</context>
<context>
    <name>linewright::ExportButton</name>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Export table</source>
        <translation>Tabelle exportieren</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>JSON table (*.json)</source>
        <translation>JSON-Tabelle (*.json)</translation>
    </message>
</context>
<context>
    <name>linewright::ExportCommands</name>
    <message>
        <source>&amp;Report…</source>
        <translation>&amp;Bericht…</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>&amp;Drawing…</source>
        <translation>&amp;Zeichnung…</translation>
    </message>
    <message>
        <source>&amp;All Plots…</source>
        <translation>&amp;Alle Diagramme…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>One &amp;Plot</source>
        <translation>Ein &amp;Diagramm</translation>
    </message>
    <message>
        <source>&amp;Table…</source>
        <translation>&amp;Tabelle…</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>T&amp;ouchstone…</source>
        <translation>T&amp;ouchstone…</translation>
    </message>
    <message>
        <source>&amp;SPICE Subcircuit…</source>
        <translation>&amp;SPICE-Teilschaltung…</translation>
    </message>
    <message>
        <source>Copy &amp;Drawing</source>
        <translation>&amp;Zeichnung kopieren</translation>
    </message>
    <message>
        <source>Copy &amp;All Plots</source>
        <translation>&amp;Alle Diagramme kopieren</translation>
    </message>
    <message>
        <source>Copy One &amp;Plot</source>
        <translation>Ein &amp;Diagramm kopieren</translation>
    </message>
    <message>
        <source>Copy &amp;Table</source>
        <translation>&amp;Tabelle kopieren</translation>
    </message>
    <message>
        <source>Export Table</source>
        <translation>Tabelle exportieren</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>JSON table (*.json)</source>
        <translation>JSON-Tabelle (*.json)</translation>
    </message>
    <message>
        <source>Export Report</source>
        <translation>Bericht exportieren</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>The report is in %1.</source>
        <translation>Der Bericht liegt in %1.</translation>
    </message>
</context>
<context>
    <name>linewright::ExtractionDialog</name>
    <message>
        <source>Extract from Two Lengths</source>
        <translation>Aus zwei Längen extrahieren</translation>
    </message>
    <message>
        <source>long minus short</source>
        <translation>lang minus kurz</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>optional</translation>
    </message>
    <message>
        <source>It counts the whole turns of phase where the frequencies are too far apart to do so.</source>
        <translation>Sie zählt die ganzen Phasenumläufe, wo die Frequenzen dafür zu weit auseinanderliegen.</translation>
    </message>
    <message>
        <source>Two lengths of one line, measured with the same connectors, give its attenuation and effective permittivity. The connectors drop out.</source>
        <translation>Zwei Längen einer Leitung, mit denselben Anschlüssen gemessen, ergeben ihre Dämpfung und effektive Permittivität. Die Anschlüsse fallen heraus.</translation>
    </message>
    <message>
        <source>&amp;Extract</source>
        <translation>&amp;Extrahieren</translation>
    </message>
    <message>
        <source>Short line</source>
        <translation>Kurze Leitung</translation>
    </message>
    <message>
        <source>Short Line</source>
        <translation>Kurze Leitung</translation>
    </message>
    <message>
        <source>Long line</source>
        <translation>Lange Leitung</translation>
    </message>
    <message>
        <source>Long Line</source>
        <translation>Lange Leitung</translation>
    </message>
    <message>
        <source>Difference in length</source>
        <translation>Längenunterschied</translation>
    </message>
    <message>
        <source>Rough effective permittivity</source>
        <translation>Grobe effektive Permittivität</translation>
    </message>
    <message>
        <source>two-port Touchstone file</source>
        <translation>Touchstone-Datei eines Zweitors</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Durchsuchen…</translation>
    </message>
    <message>
        <source>Touchstone files (*.s2p *.ts)</source>
        <translation>Touchstone-Dateien (*.s2p *.ts)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Choose a file for each line.</source>
        <translation>Wählen Sie für jede Leitung eine Datei.</translation>
    </message>
    <message>
        <source>Give the difference in length.</source>
        <translation>Geben Sie den Längenunterschied an.</translation>
    </message>
    <message>
        <source>Measured: %1</source>
        <translation>Gemessen: %1</translation>
    </message>
</context>
<context>
    <name>linewright::FigureCanvas</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>linewright::FigureView</name>
    <message>
        <source>&amp;Export Plot…</source>
        <translation>Diagramm &amp;exportieren…</translation>
    </message>
    <message>
        <source>&amp;Copy Plot</source>
        <translation>Diagramm &amp;kopieren</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Verk&amp;leinern</translation>
    </message>
    <message>
        <source>&amp;Reset Zoom</source>
        <translation>Zoom &amp;zurücksetzen</translation>
    </message>
</context>
<context>
    <name>linewright::FileCommands</name>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>Beis&amp;piele</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>Save Design</source>
        <translation>Entwurf speichern</translation>
    </message>
    <message>
        <source>Linewright design (*.json)</source>
        <translation>Linewright-Entwurf (*.json)</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>Open Design</source>
        <translation>Entwurf öffnen</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Clear the List</source>
        <translation>Liste leeren</translation>
    </message>
</context>
<context>
    <name>linewright::FitList</name>
    <message>
        <source>Value to fit</source>
        <translation>Anzupassender Wert</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Angepasst</translation>
    </message>
    <message>
        <source>Values to fit</source>
        <translation>Anzupassende Werte</translation>
    </message>
    <message>
        <source>%1 ± %2</source>
        <translation>%1 ± %2</translation>
    </message>
    <message>
        <source>%1 ± ?</source>
        <translation>%1 ± ?</translation>
    </message>
    <message>
        <source>One standard deviation, from the scatter of the residual. It does not cover errors in the dimensions or in the model.</source>
        <translation>Eine Standardabweichung, aus der Streuung des Residuums. Fehler der Maße oder des Modells sind nicht enthalten.</translation>
    </message>
</context>
<context>
    <name>linewright::HelpDialogs</name>
    <message>
        <source>The drawing</source>
        <translation>Die Zeichnung</translation>
    </message>
    <message>
        <source>Change a dimension</source>
        <translation>Ein Maß ändern</translation>
    </message>
    <message>
        <source>Drag its handle or its label. Esc takes the drag back.</source>
        <translation>Griff oder Beschriftung ziehen. Esc nimmt das Ziehen zurück.</translation>
    </message>
    <message>
        <source>Type a value</source>
        <translation>Einen Wert eingeben</translation>
    </message>
    <message>
        <source>Click the label, and type in any unit.</source>
        <translation>Auf die Beschriftung klicken und in beliebiger Einheit eingeben.</translation>
    </message>
    <message>
        <source>By keyboard</source>
        <translation>Per Tastatur</translation>
    </message>
    <message>
        <source>Left and Right choose a dimension, Up and Down step it, and Enter types it.</source>
        <translation>Links und Rechts wählen ein Maß, Auf und Ab ändern es schrittweise, die Eingabetaste öffnet sein Feld.</translation>
    </message>
    <message>
        <source>Zoom, pan and fit</source>
        <translation>Zoomen, verschieben, einpassen</translation>
    </message>
    <message>
        <source>Turn the wheel, drag the background, and double-click it. Or use + and −, Shift with the arrows, and Home.</source>
        <translation>Mausrad drehen, Hintergrund ziehen, Hintergrund doppelklicken. Oder + und −, Umschalt mit den Pfeiltasten und Pos1.</translation>
    </message>
    <message>
        <source>The fields</source>
        <translation>Die Eingabefelder</translation>
    </message>
    <message>
        <source>Step a value</source>
        <translation>Einen Wert schrittweise ändern</translation>
    </message>
    <message>
        <source>Up and Down, or Page Up and Page Down for ten steps.</source>
        <translation>Auf und Ab, oder Bild auf und Bild ab für zehn Schritte.</translation>
    </message>
    <message>
        <source>The plots</source>
        <translation>Die Diagramme</translation>
    </message>
    <message>
        <source>Move the cursor</source>
        <translation>Den Cursor bewegen</translation>
    </message>
    <message>
        <source>Click, or use Left and Right.</source>
        <translation>Klicken, oder Links und Rechts verwenden.</translation>
    </message>
    <message>
        <source>Turn the wheel or drag a box, drag with Shift, and double-click.</source>
        <translation>Mausrad drehen oder Rahmen aufziehen, mit Umschalt ziehen, doppelklicken.</translation>
    </message>
    <message>
        <source>Plot something else</source>
        <translation>Etwas anderes darstellen</translation>
    </message>
    <message>
        <source>Click the plot&apos;s title.</source>
        <translation>Auf den Titel des Diagramms klicken.</translation>
    </message>
    <message>
        <source>Mouse and Keyboard</source>
        <translation>Maus und Tastatur</translation>
    </message>
    <message>
        <source>Designs planar transmission lines, and solves their fields as you drag.</source>
        <translation>Entwirft planare Leitungen und berechnet ihre Felder während des Ziehens.</translation>
    </message>
    <message>
        <source>Linewright is based in part on the work of the Qwt project (%1).</source>
        <translation>Linewright beruht zum Teil auf der Arbeit des Qwt-Projekts (%1).</translation>
    </message>
    <message>
        <source>It also uses Qt %1, Eigen, Boost.Math, nlohmann/json and CLI11.</source>
        <translation>Es verwendet außerdem Qt %1, Eigen, Boost.Math, nlohmann/json und CLI11.</translation>
    </message>
    <message>
        <source>The German and Simplified Chinese texts are model-translated.</source>
        <translation>Die deutschen und chinesischen Texte hat ein Sprachmodell übersetzt.</translation>
    </message>
    <message>
        <source>About Linewright</source>
        <translation>Über Linewright</translation>
    </message>
</context>
<context>
    <name>linewright::HoldPanel</name>
    <message>
        <source>Hold Z₀</source>
        <translation>Z₀ halten</translation>
    </message>
    <message>
        <source>Keeps the lossless impedance at the target through every edit, by moving one dimension.</source>
        <translation>Hält die verlustlose Impedanz bei jeder Änderung auf dem Zielwert, indem ein Maß nachgeführt wird.</translation>
    </message>
    <message>
        <source>Target impedance</source>
        <translation>Zielimpedanz</translation>
    </message>
    <message>
        <source>by moving</source>
        <translation>mittels</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Moves the dimension once, to meet the target.</source>
        <translation>Ändert das Maß einmalig, um den Zielwert zu treffen.</translation>
    </message>
    <message>
        <source>For the Lossless Z₀</source>
        <translation>Für das verlustlose Z₀</translation>
    </message>
    <message>
        <source>For Re Z₀ at the Cursor</source>
        <translation>Für Re Z₀ am Cursor</translation>
    </message>
    <message>
        <source>Hold Zdiff</source>
        <translation>Zdiff halten</translation>
    </message>
</context>
<context>
    <name>linewright::LeastLossPanel</name>
    <message>
        <source>Find least loss</source>
        <translation>Minimum suchen</translation>
    </message>
    <message>
        <source>Adopt</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Anheften</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Least loss</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Tick the dimensions that may move, and give their bounds.</source>
        <translation>Wählen Sie die Maße, die sich ändern dürfen, und geben Sie ihre Grenzen an.</translation>
    </message>
    <message>
        <source>Makes the design that was found the present one.</source>
        <translation>Macht den gefundenen Entwurf zum aktuellen.</translation>
    </message>
    <message>
        <source>Keeps the design that was found for comparison.</source>
        <translation>Behält den gefundenen Entwurf zum Vergleich.</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Adopt least-loss design</source>
        <translation>Verlustärmsten Entwurf übernehmen</translation>
    </message>
    <message>
        <source>The lossless impedance. For a pair, that is the differential one.</source>
        <translation>Die verlustlose Impedanz. Bei einem Paar ist das die differenzielle.</translation>
    </message>
    <message>
        <source>Impedance to hold</source>
        <translation>Zu haltende Impedanz</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>May move</source>
        <translation>Veränderbar</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Hold Z₀</source>
        <translation>Z₀ halten</translation>
    </message>
    <message>
        <source>%1, lower bound</source>
        <translation>%1, untere Grenze</translation>
    </message>
    <message>
        <source>%1, upper bound</source>
        <translation>%1, obere Grenze</translation>
    </message>
    <message>
        <source>Attenuation</source>
        <translation>Dämpfung</translation>
    </message>
    <message>
        <source>Differential Z₀</source>
        <translation>Differenzielles Z₀</translation>
    </message>
    <message>
        <source>Lossless Z₀</source>
        <translation>Verlustloses Z₀</translation>
    </message>
    <message>
        <source>%1 (min)</source>
        <translation>%1 (min.)</translation>
    </message>
    <message>
        <source>%1 (max)</source>
        <translation>%1 (max.)</translation>
    </message>
    <message>
        <source>Least loss at %1</source>
        <translation>Kleinste Dämpfung bei %1</translation>
    </message>
    <message>
        <source>%1. The best of %2 designs loses %3 less than the start.</source>
        <translation>%1. Der beste von %2 Entwürfen dämpft %3 weniger als der Start.</translation>
    </message>
    <message>
        <source>%1. The best of %2 designs loses %3 more than the start, which is off the impedance or outside the bounds.</source>
        <translation>%1. Der beste von %2 Entwürfen dämpft %3 mehr als der Start, der die Impedanz verfehlt oder außerhalb der Grenzen liegt.</translation>
    </message>
</context>
<context>
    <name>linewright::LossBar</name>
    <message>
        <source>Attenuation by part</source>
        <translation>Dämpfung nach Anteilen</translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1: %2 (%3)</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
</context>
<context>
    <name>linewright::MainWindow</name>
    <message>
        <source>Linewright did not close properly. This is the work that was not saved.</source>
        <translation>Linewright wurde nicht ordnungsgemäß beendet. Dies ist die nicht gespeicherte Arbeit.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation>Ctrl+Shift+Z</translation>
    </message>
    <message>
        <source>Ctrl+Y</source>
        <translation>Ctrl+Y</translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation>&amp;Entwurf</translation>
    </message>
    <message>
        <source>&amp;Method</source>
        <translation>&amp;Verfahren</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Mouse and Keyboard</source>
        <translation>&amp;Maus und Tastatur</translation>
    </message>
    <message>
        <source>&amp;About Linewright</source>
        <translation>Über &amp;Linewright</translation>
    </message>
</context>
<context>
    <name>linewright::MaterialChooser</name>
    <message>
        <source>Custom</source>
        <translation>Eigenes</translation>
    </message>
    <message>
        <source>%1 (custom)</source>
        <translation>%1 (geändert)</translation>
    </message>
    <message>
        <source>Add to Library…</source>
        <translation>Zur Bibliothek hinzufügen…</translation>
    </message>
    <message>
        <source>Remove from Library</source>
        <translation>Aus der Bibliothek entfernen</translation>
    </message>
    <message>
        <source>Add to Library</source>
        <translation>Zur Bibliothek hinzufügen</translation>
    </message>
    <message>
        <source>A data sheet, a paper or a measurement</source>
        <translation>Ein Datenblatt, eine Veröffentlichung oder eine Messung</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>&amp;Source:</source>
        <translation>&amp;Quelle:</translation>
    </message>
</context>
<context>
    <name>linewright::MeasurementPanel</name>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Anpassen</translation>
    </message>
    <message>
        <source>Adopt</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Save the measurement as a CSV table</source>
        <translation>Die Messung als CSV-Tabelle speichern</translation>
    </message>
    <message>
        <source>Lowest frequency to fit</source>
        <translation>Tiefste Frequenz der Anpassung</translation>
    </message>
    <message>
        <source>Highest frequency to fit</source>
        <translation>Höchste Frequenz der Anpassung</translation>
    </message>
    <message>
        <source>lowest</source>
        <translation>tiefste</translation>
    </message>
    <message>
        <source>highest</source>
        <translation>höchste</translation>
    </message>
    <message>
        <source>Put the fitted values into the design</source>
        <translation>Die angepassten Werte in den Entwurf übernehmen</translation>
    </message>
    <message>
        <source>Two Lengths…</source>
        <translation>Zwei Längen…</translation>
    </message>
    <message>
        <source>Extract the line from the Touchstone files of two lengths</source>
        <translation>Die Leitung aus den Touchstone-Dateien zweier Längen extrahieren</translation>
    </message>
    <message>
        <source>Open CSV…</source>
        <translation>CSV öffnen…</translation>
    </message>
    <message>
        <source>Frequencies to fit</source>
        <translation>Frequenzbereich</translation>
    </message>
    <message>
        <source>Open Measured Table</source>
        <translation>Messtabelle öffnen</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation>Tabellen (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Measured: %1</source>
        <translation>Gemessen: %1</translation>
    </message>
    <message>
        <source>Save Measurement</source>
        <translation>Messung speichern</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>Tick the values to fit.</source>
        <translation>Wählen Sie die anzupassenden Werte.</translation>
    </message>
    <message>
        <source>The fit is doubtful: see below.</source>
        <translation>Die Anpassung ist unsicher: siehe unten.</translation>
    </message>
    <message>
        <source>%1: the RMS residual goes from %2 to %3.</source>
        <translation>%1: Das RMS-Residuum geht von %2 auf %3.</translation>
    </message>
    <message>
        <source>Adopt fitted materials</source>
        <translation>Angepasste Materialien übernehmen</translation>
    </message>
</context>
<context>
    <name>linewright::MeasurementPlots</name>
    <message>
        <source>%1: model minus measurement</source>
        <translation>%1: Modell minus Messung</translation>
    </message>
    <message>
        <source>Model − measured</source>
        <translation>Modell − Messung</translation>
    </message>
    <message>
        <source>To compare the design with a real line, extract it from two measured lengths, or open a table of frequency and attenuation or effective permittivity.</source>
        <translation>Um den Entwurf mit einer wirklichen Leitung zu vergleichen, extrahieren Sie diese aus zwei gemessenen Längen, oder öffnen Sie eine Tabelle mit Frequenz und Dämpfung oder effektiver Permittivität.</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Angepasst</translation>
    </message>
</context>
<context>
    <name>linewright::Menus</name>
    <message>
        <source>&amp;Hold Z₀</source>
        <translation>Z₀ &amp;halten</translation>
    </message>
    <message>
        <source>Ctrl+H</source>
        <translation>Ctrl+H</translation>
    </message>
    <message>
        <source>&amp;Solve for Z₀</source>
        <translation>Nach Z₀ &amp;lösen</translation>
    </message>
    <message>
        <source>Ctrl+Return</source>
        <translation>Ctrl+Return</translation>
    </message>
    <message>
        <source>&amp;Pin This Design</source>
        <translation>Diesen Entwurf &amp;anheften</translation>
    </message>
    <message>
        <source>Ctrl+P</source>
        <translation>Ctrl+P</translation>
    </message>
    <message>
        <source>&amp;Remove All Pins</source>
        <translation>Alle angehefteten &amp;entfernen</translation>
    </message>
    <message>
        <source>Remove all pins</source>
        <translation>Alle angehefteten entfernen</translation>
    </message>
    <message>
        <source>&amp;Internal Impedance</source>
        <translation>&amp;Innere Impedanz</translation>
    </message>
    <message>
        <source>Each Method&apos;s Default</source>
        <translation>Vorgabe des Verfahrens</translation>
    </message>
    <message>
        <source>&amp;DC Correction of the Maps</source>
        <translation>&amp;Gleichstromkorrektur der Abbildungen</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Addiert</translation>
    </message>
    <message>
        <source>Scaled</source>
        <translation>Skaliert</translation>
    </message>
    <message>
        <source>&amp;Mode of a Pair</source>
        <translation>&amp;Modus eines Paars</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>Odd-Mode</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>Even-Mode</translation>
    </message>
    <message>
        <source>&amp;Overlay</source>
        <translation>Über&amp;lagern</translation>
    </message>
    <message>
        <source>The Other Mode of a Pair</source>
        <translation>Der andere Modus eines Paars</translation>
    </message>
    <message>
        <source>Low-Frequency Limits</source>
        <translation>Niederfrequente Grenzwerte</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Verk&amp;leinern</translation>
    </message>
    <message>
        <source>&amp;Fit Drawing and Plots</source>
        <translation>Zeichnung und Diagramme ein&amp;passen</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>&amp;Go to the Drawing</source>
        <translation>Zur &amp;Zeichnung</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Current &amp;Density</source>
        <translation>Strom&amp;dichte</translation>
    </message>
    <message>
        <source>Ctrl+J</source>
        <translation>Ctrl+J</translation>
    </message>
    <message>
        <source>Field Lines and &amp;Equipotentials</source>
        <translation>Feld- und Ä&amp;quipotentiallinien</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>&amp;Einheiten</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Farben</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
</context>
<context>
    <name>linewright::PanelTabs</name>
    <message>
        <source>Plots</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Sweep</translation>
    </message>
    <message>
        <source>Least Loss</source>
        <translation>Kleinste Dämpfung</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Tolerances</source>
        <translation>Toleranzen</translation>
    </message>
    <message>
        <source>S-Parameters</source>
        <translation>S-Parameter</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>Messungen</translation>
    </message>
    <message>
        <source>%1 of lines as built</source>
        <translation>%1 der gefertigten Leitungen</translation>
    </message>
</context>
<context>
    <name>linewright::PlotMenuButton</name>
    <message>
        <source>Choose what this plot shows</source>
        <translation>Wählen, was dieses Diagramm zeigt</translation>
    </message>
    <message>
        <source>Along a conductor&apos;s edge</source>
        <translation>Entlang der Kontur eines Leiters</translation>
    </message>
    <message>
        <source>Conductor</source>
        <translation>Leiter</translation>
    </message>
    <message>
        <source>Logarithmic scale</source>
        <translation>Logarithmische Skala</translation>
    </message>
</context>
<context>
    <name>linewright::PlotPanel</name>
    <message>
        <source>Difference in %</source>
        <translation>Abweichung in %</translation>
    </message>
    <message>
        <source>Plot how far each other curve is from the first</source>
        <translation>Darstellen, wie weit jede weitere Kurve von der ersten abweicht</translation>
    </message>
    <message>
        <source>Log f</source>
        <translation>f log.</translation>
    </message>
    <message>
        <source>Linear f</source>
        <translation>f linear</translation>
    </message>
    <message>
        <source>Frequency scale</source>
        <translation>Frequenzskala</translation>
    </message>
    <message>
        <source>Unit of loss</source>
        <translation>Einheit der Dämpfung</translation>
    </message>
    <message>
        <source>The currents appear when the design is at rest.</source>
        <translation>Die Ströme erscheinen, sobald der Entwurf ruht.</translation>
    </message>
</context>
<context>
    <name>linewright::QuantityEdit</name>
    <message>
        <source>The value must be between %1 and %2.</source>
        <translation>Der Wert muss zwischen %1 und %2 liegen.</translation>
    </message>
</context>
<context>
    <name>linewright::Readout</name>
    <message>
        <source>Results at the cursor</source>
        <translation>Ergebnisse am Cursor</translation>
    </message>
    <message>
        <source>Loss α</source>
        <translation>Dämpfung α</translation>
    </message>
    <message>
        <source>ε eff</source>
        <translation>ε eff</translation>
    </message>
    <message>
        <source>Re Z₀</source>
        <translation>Re Z₀</translation>
    </message>
    <message>
        <source>Lossless Z₀</source>
        <translation>Verlustloses Z₀</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Laufzeit</translation>
    </message>
    <message>
        <source>Im Z₀</source>
        <translation>Im Z₀</translation>
    </message>
    <message>
        <source>Differential</source>
        <translation>Differenziell</translation>
    </message>
    <message>
        <source>Common</source>
        <translation>Gleichtakt</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>Odd-Mode</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>Even-Mode</translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation>Kopplung</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Lossless</source>
        <translation>Verlustlos</translation>
    </message>
</context>
<context>
    <name>linewright::Recovery</name>
    <message>
        <source>Another window has already recovered this work.</source>
        <translation>Ein anderes Fenster hat diese Arbeit bereits wiederhergestellt.</translation>
    </message>
    <message>
        <source>Unsaved work cannot be kept safe from a crash. %1</source>
        <translation>Ungespeicherte Arbeit kann nicht gegen einen Absturz gesichert werden. %1</translation>
    </message>
</context>
<context>
    <name>linewright::ReportPage</name>
    <message>
        <source>Method and accuracy</source>
        <translation>Verfahren und Genauigkeit</translation>
    </message>
    <message>
        <source>%1, symmetric pair</source>
        <translation>%1, symmetrisches Paar</translation>
    </message>
    <message>
        <source>Linewright %1, %2</source>
        <translation>Linewright %1, %2</translation>
    </message>
    <message>
        <source>Odd-mode loss at %1</source>
        <translation>Gegentaktdämpfung bei %1</translation>
    </message>
    <message>
        <source>Loss at %1</source>
        <translation>Dämpfung bei %1</translation>
    </message>
    <message>
        <source>Odd mode</source>
        <translation>Gegentakt</translation>
    </message>
    <message>
        <source>Even mode</source>
        <translation>Gleichtakt</translation>
    </message>
    <message>
        <source>The cautions below apply to the shaded frequencies.</source>
        <translation>Die Hinweise unten gelten für die schattierten Frequenzen.</translation>
    </message>
</context>
<context>
    <name>linewright::ReportText</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>This method is an approximation and does not estimate its own error.</source>
        <translation>Dieses Verfahren ist eine Näherung und schätzt seinen Fehler nicht selbst.</translation>
    </message>
    <message>
        <source>Estimated numerical error, from a finer mesh: at most %1 in R, %2 in L, %3 in G and %4 in C.</source>
        <translation>Geschätzter numerischer Fehler, aus einem feineren Netz: höchstens %1 in R, %2 in L, %3 in G und %4 in C.</translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation>Maße</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>Materialien</translation>
    </message>
    <message>
        <source>Metal</source>
        <translation>Metall</translation>
    </message>
    <message>
        <source>Conductivity</source>
        <translation>Leitfähigkeit</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Rauheit</translation>
    </message>
    <message>
        <source>Nodule radius</source>
        <translation>Kugelradius</translation>
    </message>
    <message>
        <source>Surface ratio</source>
        <translation>Flächenverhältnis</translation>
    </message>
    <message>
        <source>Strip</source>
        <translation>Streifen</translation>
    </message>
    <message>
        <source>All conductors</source>
        <translation>Alle Leiter</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Rückleiter</translation>
    </message>
    <message>
        <source>Dielectric</source>
        <translation>Dielektrikum</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Dicke</translation>
    </message>
    <message>
        <source>Given at</source>
        <translation>Gültig bei</translation>
    </message>
    <message>
        <source>Layer %1 above</source>
        <translation>Schicht %1 oben</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Deckschicht</translation>
    </message>
    <message>
        <source>Layer %1 below</source>
        <translation>Schicht %1 unten</translation>
    </message>
    <message>
        <source>Substrate</source>
        <translation>Substrat</translation>
    </message>
    <message>
        <source>Results for one strip</source>
        <translation>Ergebnisse für einen Streifen</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Laufzeit</translation>
    </message>
    <message>
        <source>%1, odd</source>
        <translation>%1, odd</translation>
    </message>
    <message>
        <source>%1, even</source>
        <translation>%1, even</translation>
    </message>
    <message>
        <source>Differential impedance</source>
        <translation>Differenzielle Impedanz</translation>
    </message>
    <message>
        <source>Common impedance</source>
        <translation>Gleichtaktimpedanz</translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation>Kopplung</translation>
    </message>
    <message>
        <source>Attenuation, odd</source>
        <translation>Dämpfung, Gegentakt</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>Impedanz</translation>
    </message>
    <message>
        <source>Lossless impedance</source>
        <translation>Verlustlose Impedanz</translation>
    </message>
    <message>
        <source>Attenuation</source>
        <translation>Dämpfung</translation>
    </message>
    <message>
        <source>Effective permittivity</source>
        <translation>Effektive Permittivität</translation>
    </message>
    <message>
        <source>Method: %1. %2</source>
        <translation>Verfahren: %1. %2</translation>
    </message>
    <message>
        <source>Caution: %1</source>
        <translation>Achtung: %1</translation>
    </message>
</context>
<context>
    <name>linewright::SParameterPanel</name>
    <message>
        <source>S31 (near-end crosstalk)</source>
        <translation>S31 (Nahnebensprechen)</translation>
    </message>
    <message>
        <source>S41 (far-end crosstalk)</source>
        <translation>S41 (Fernnebensprechen)</translation>
    </message>
    <message>
        <source>Single-ended</source>
        <translation>Massebezogen</translation>
    </message>
    <message>
        <source>Differential</source>
        <translation>Differenziell</translation>
    </message>
    <message>
        <source>Common mode</source>
        <translation>Gleichtakt</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>Tore</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Part shown</source>
        <translation>Gezeigter Anteil</translation>
    </message>
    <message>
        <source>Linear f</source>
        <translation>f linear</translation>
    </message>
    <message>
        <source>Log f</source>
        <translation>f log.</translation>
    </message>
    <message>
        <source>Frequency scale</source>
        <translation>Frequenzskala</translation>
    </message>
    <message>
        <source>Export Touchstone…</source>
        <translation>Touchstone exportieren…</translation>
    </message>
    <message>
        <source>Export SPICE…</source>
        <translation>SPICE exportieren…</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Reference impedance</source>
        <translation>Bezugsimpedanz</translation>
    </message>
    <message>
        <source>%1 between %2 ports</source>
        <translation>%1 zwischen Toren mit %2</translation>
    </message>
    <message>
        <source>Reflection of %1</source>
        <translation>Reflexion von %1</translation>
    </message>
    <message>
        <source>Transmission of %1</source>
        <translation>Transmission von %1</translation>
    </message>
    <message>
        <source>Method: %1.</source>
        <translation>Verfahren: %1.</translation>
    </message>
    <message>
        <source>Four-port Touchstone file (*.s4p)</source>
        <translation>Touchstone-Datei eines Viertors (*.s4p)</translation>
    </message>
    <message>
        <source>Two-port Touchstone file (*.s2p)</source>
        <translation>Touchstone-Datei eines Zweitors (*.s2p)</translation>
    </message>
    <message>
        <source>Export Touchstone</source>
        <translation>Touchstone exportieren</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 wurde geschrieben.</translation>
    </message>
    <message>
        <source>Export SPICE</source>
        <translation>SPICE exportieren</translation>
    </message>
    <message>
        <source>SPICE subcircuit (*.cir)</source>
        <translation>SPICE-Teilschaltung (*.cir)</translation>
    </message>
    <message>
        <source>Wrote %1, whose S21 is within %2 of the line&apos;s.</source>
        <translation>%1 wurde geschrieben. S21 weicht um höchstens %2 von dem der Leitung ab.</translation>
    </message>
</context>
<context>
    <name>linewright::SectionEditor</name>
    <message>
        <source>Cover</source>
        <translation>Deckschicht</translation>
    </message>
    <message>
        <source>Layer %1 below</source>
        <translation>Schicht %1 unten</translation>
    </message>
    <message>
        <source>Layer %1 above</source>
        <translation>Schicht %1 oben</translation>
    </message>
    <message>
        <source>Cross-section</source>
        <translation>Querschnitt</translation>
    </message>
    <message>
        <source>%1: click to type a value, or drag.</source>
        <translation>%1: zum Eingeben klicken, oder ziehen.</translation>
    </message>
    <message>
        <source>%1: drag to change it.</source>
        <translation>%1: zum Ändern ziehen.</translation>
    </message>
</context>
<context>
    <name>linewright::Session</name>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>%1 is moved to hold the impedance. Turn the hold off, or choose another dimension for it.</source>
        <translation>%1 wird nachgeführt, um die Impedanz zu halten. Schalten Sie das Halten aus, oder wählen Sie dafür ein anderes Maß.</translation>
    </message>
    <message>
        <source>Solve for %1</source>
        <translation>Nach %1 lösen</translation>
    </message>
</context>
<context>
    <name>linewright::StatusLine</name>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Largest estimated errors in the band: R %1, L %2, G %3, C %4.</source>
        <translation>Größte geschätzte Fehler im Band: R %1, L %2, G %3, C %4.</translation>
    </message>
    <message>
        <source>No solution.</source>
        <translation>Keine Lösung.</translation>
    </message>
    <message>
        <source>%1 is not overlaid. %2</source>
        <translation>%1 wird nicht überlagert. %2</translation>
    </message>
    <message>
        <source>Pin %1 is not shown. %2</source>
        <translation>Der angeheftete Entwurf %1 wird nicht gezeigt. %2</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Berechnung läuft…</translation>
    </message>
    <message>
        <source>Solving… The numbers on show are from before the last change.</source>
        <translation>Berechnung läuft… Die gezeigten Zahlen stammen von vor der letzten Änderung.</translation>
    </message>
    <message>
        <source>%1, odd mode</source>
        <translation>%1, Gegentakt</translation>
    </message>
    <message>
        <source>%1, even mode</source>
        <translation>%1, Gleichtakt</translation>
    </message>
    <message>
        <source>Preview: %1, %2. The final solution follows when the drag rests.</source>
        <translation>Vorschau: %1, %2. Die endgültige Lösung folgt, sobald das Ziehen ruht.</translation>
    </message>
    <message>
        <source>%1, ±%2, %3.</source>
        <translation>%1, ±%2, %3.</translation>
    </message>
    <message>
        <source>%1, %2.</source>
        <translation>%1, %2.</translation>
    </message>
    <message>
        <source>Here the map reads %1 in R and %2 in Z₀.</source>
        <translation>Die Abbildung weicht hier um %1 in R und %2 in Z₀ ab.</translation>
    </message>
    <message>
        <source>Here it reads %1 in R and %2 in Z₀ against the field solution.</source>
        <translation>Gegenüber der Feldlösung weicht es hier um %1 in R und %2 in Z₀ ab.</translation>
    </message>
</context>
<context>
    <name>linewright::StudyPanel</name>
    <message>
        <source>%1 (out of date)</source>
        <translation>%1 (veraltet)</translation>
    </message>
    <message>
        <source>The design or the set-up has changed since these results. Run the study again.</source>
        <translation>Entwurf oder Einstellungen haben sich seit diesen Ergebnissen geändert. Starten Sie die Studie erneut.</translation>
    </message>
</context>
<context>
    <name>linewright::SweepPanel</name>
    <message>
        <source>Run sweep</source>
        <translation>Sweep starten</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Plot of the result</source>
        <translation>Diagramm des Ergebnisses</translation>
    </message>
    <message>
        <source>Plot of the held dimension</source>
        <translation>Diagramm des nachgeführten Maßes</translation>
    </message>
    <message>
        <source>Hold Z₀</source>
        <translation>Z₀ halten</translation>
    </message>
    <message>
        <source>Keeps the lossless impedance at every step. For a pair, that is the differential one.</source>
        <translation>Hält die verlustlose Impedanz bei jedem Schritt. Bei einem Paar ist das die differenzielle.</translation>
    </message>
    <message>
        <source>Lossless impedance</source>
        <translation>Verlustlose Impedanz</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Variieren</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>By moving</source>
        <translation>Mittels</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Choose what to vary, and run the sweep.</source>
        <translation>Wählen Sie, was variiert wird, und starten Sie den Sweep.</translation>
    </message>
    <message>
        <source>This design</source>
        <translation>Dieser Entwurf</translation>
    </message>
    <message>
        <source>No step has a solution.</source>
        <translation>Kein Schritt hat eine Lösung.</translation>
    </message>
    <message>
        <source>%1. Click a point to adopt its design.</source>
        <translation>%1. Ein Klick auf einen Punkt übernimmt dessen Entwurf.</translation>
    </message>
    <message>
        <source>%1. Click a point to adopt its design. Steps with no solution: %2 of %3.</source>
        <translation>%1. Ein Klick auf einen Punkt übernimmt dessen Entwurf. Schritte ohne Lösung: %2 von %3.</translation>
    </message>
    <message>
        <source>Adopt sweep point</source>
        <translation>Sweep-Punkt übernehmen</translation>
    </message>
</context>
<context>
    <name>linewright::TaskBar</name>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n more in the tool tip)</source>
        <translation>
            <numerusform>%1 (%n weitere im Tooltip)</numerusform>
            <numerusform>%1 (%n weitere im Tooltip)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>linewright::TolerancePanel</name>
    <message>
        <source>Run samples</source>
        <translation>Berechnen</translation>
    </message>
    <message>
        <source>Varies</source>
        <translation>Streut</translation>
    </message>
    <message>
        <source>By ±</source>
        <translation>Um ±</translation>
    </message>
    <message>
        <source>Bands on the plots</source>
        <translation>Bänder in den Diagrammen</translation>
    </message>
    <message>
        <source>Tick what varies in fabrication, and run the samples.</source>
        <translation>Wählen Sie, was in der Fertigung streut, und berechnen Sie die Stichproben.</translation>
    </message>
    <message>
        <source>Rank by Z₀</source>
        <translation>Nach Z₀</translation>
    </message>
    <message>
        <source>Rank by loss</source>
        <translation>Nach Dämpfung</translation>
    </message>
    <message>
        <source>Shades the range that holds %1 of the samples.</source>
        <translation>Schattiert den Bereich, der %1 der Stichproben enthält.</translation>
    </message>
    <message>
        <source>Table of sensitivities</source>
        <translation>Tabelle der Empfindlichkeiten</translation>
    </message>
    <message>
        <source>Table of the yield</source>
        <translation>Tabelle der Ausbeute</translation>
    </message>
    <message>
        <source>Table of the bands</source>
        <translation>Tabelle der Bänder</translation>
    </message>
    <message>
        <source>Plot of sensitivities</source>
        <translation>Diagramm der Empfindlichkeiten</translation>
    </message>
    <message>
        <source>Plot of the yield</source>
        <translation>Diagramm der Ausbeute</translation>
    </message>
    <message>
        <source>Normal, ±3σ</source>
        <translation>Normal, ±3σ</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Gleichverteilt</translation>
    </message>
    <message>
        <source>Lowest good Z₀</source>
        <translation>Z₀ mindestens</translation>
    </message>
    <message>
        <source>Highest good Z₀</source>
        <translation>Z₀ höchstens</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Verteilung</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Stichproben</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>%1, tolerance</source>
        <translation>%1, Toleranz</translation>
    </message>
    <message>
        <source>As a percentage of the value, or in the value&apos;s own unit.</source>
        <translation>In Prozent des Werts oder in dessen eigener Einheit.</translation>
    </message>
    <message>
        <source>Yield %1 (%2 to %3 with 95 % confidence). Z₀ has a mean of %4 and a standard deviation of %5.</source>
        <translation>Ausbeute %1 (%2 bis %3 bei 95 % Konfidenz). Z₀ hat den Mittelwert %4 und die Standardabweichung %5.</translation>
    </message>
</context>
<context>
    <name>linewright::Workspace</name>
    <message>
        <source>Cursor frequency</source>
        <translation>Cursorfrequenz</translation>
    </message>
    <message>
        <source>The frequency of the readout. A click on a plot moves it too.</source>
        <translation>Die Frequenz der Anzeige. Auch ein Klick in ein Diagramm ändert sie.</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Bei</translation>
    </message>
    <message>
        <source>Change line type</source>
        <translation>Leitungstyp ändern</translation>
    </message>
    <message>
        <source>%1, odd mode</source>
        <translation>%1, Gegentakt</translation>
    </message>
    <message>
        <source>%1, even mode</source>
        <translation>%1, Gleichtakt</translation>
    </message>
    <message>
        <source>This design</source>
        <translation>Dieser Entwurf</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Designs planar transmission lines. For scripts, see linewright-cli.</source>
        <translation>Entwirft planare Leitungen. Für Skripte gibt es linewright-cli.</translation>
    </message>
    <message>
        <source>Shows this help.</source>
        <translation>Zeigt diese Hilfe.</translation>
    </message>
    <message>
        <source>Design files, each opened in its own window.</source>
        <translation>Entwurfsdateien, jede in einem eigenen Fenster.</translation>
    </message>
    <message>
        <source>There is no display. linewright-cli needs none.</source>
        <translation>Es gibt keine Anzeige. linewright-cli braucht keine.</translation>
    </message>
</context>
</TS>
