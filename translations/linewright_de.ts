<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Circuit</name>
    <message>
        <source>Pair %1 With</source>
        <translation>%1 paaren mit</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Choose which nets are differential pairs</source>
        <translation>Wählen, welche Netze differenzielle Paare sind</translation>
    </message>
    <message>
        <source>Pairs: %1</source>
        <translation>Paare: %1</translation>
    </message>
    <message>
        <source>%1, even</source>
        <translation>%1, even</translation>
    </message>
    <message>
        <source>%1, odd</source>
        <translation>%1, odd</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Mode</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>Mode %1</source>
        <translation>Mode %1</translation>
    </message>
    <message>
        <source>Under each net is the real part of its voltage.</source>
        <translation>Unter jedem Netz steht der Realteil seiner Spannung.</translation>
    </message>
    <message>
        <source>Nets</source>
        <translation>Netze</translation>
    </message>
    <message>
        <source>Mode conversion</source>
        <translation>Modenkonversion</translation>
    </message>
    <message>
        <source>%1, differential</source>
        <translation>%1, differenziell</translation>
    </message>
    <message>
        <source>%1, common</source>
        <translation>%1, Gleichtakt</translation>
    </message>
    <message>
        <source>Each is taken while the other nets float.</source>
        <translation>Die übrigen Netze sind dabei jeweils potenzialfrei.</translation>
    </message>
    <message>
        <source>Magnitudes in the row of %1</source>
        <translation>Beträge in der Zeile von %1</translation>
    </message>
    <message>
        <source>This is Maxwell&apos;s matrix, so couplings are negative.</source>
        <translation>Dies ist die Maxwell-Matrix, daher sind Kopplungen negativ.</translation>
    </message>
    <message>
        <source>Every current returns through the ground.</source>
        <translation>Jeder Strom fließt über die Masse zurück.</translation>
    </message>
</context>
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
    <message>
        <source>Superconducting CPW, niobium on silicon</source>
        <translation>Supraleitende CPW, Niob auf Silizium</translation>
    </message>
    <message>
        <source>Microstrip with rough foil and ENIG</source>
        <translation>Mikrostreifenleitung mit rauer Folie und ENIG</translation>
    </message>
    <message>
        <source>Free section: three coupled traces</source>
        <translation>Freier Querschnitt: drei gekoppelte Leiterbahnen</translation>
    </message>
    <message>
        <source>Yield: V-groove misaligned by ±5 µm</source>
        <translation>Ausbeute: V-Nut um ±5 µm versetzt</translation>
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
        <source>Dielectric</source>
        <translation>Dielektrikum</translation>
    </message>
    <message>
        <source>Radiation</source>
        <translation>Abstrahlung</translation>
    </message>
    <message>
        <source>Near-end crosstalk from %1</source>
        <translation>Nahnebensprechen von %1</translation>
    </message>
    <message>
        <source>Far-end crosstalk from %1</source>
        <translation>Fernnebensprechen von %1</translation>
    </message>
    <message>
        <source>The line is %1 long, with %2 from each end of each net to ground.</source>
        <translation>Die Leitung ist %1 lang, mit %2 von jedem Ende jedes Netzes nach Masse.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>%1, peak %2</source>
        <translation>%1, Spitze %2</translation>
    </message>
    <message>
        <source>The source rises in %1, and would put 1 V on a matched line.</source>
        <translation>Die Quelle steigt in %1 an und ergäbe auf einer angepassten Leitung 1 V.</translation>
    </message>
    <message>
        <source>Design: %1.</source>
        <translation>Entwurf: %1.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>A pair&apos;s R, L, G and C are those of one strip.</source>
        <translation>R, L, G und C eines Paars gelten für einen Streifen.</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Masse</translation>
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
    <name>Stack-ups</name>
    <message>
        <source>Keep This Stack-up</source>
        <translation>Diesen Lagenaufbau behalten</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>Replace your stack-up “%1”?</source>
        <translation>Ihren Lagenaufbau „%1“ ersetzen?</translation>
    </message>
</context>
<context>
    <name>Studies</name>
    <message>
        <source>Pin design</source>
        <translation>Entwurf anheften</translation>
    </message>
    <message>
        <source>No solution</source>
        <translation>Keine Lösung</translation>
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
    <message>
        <source>Caution</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>At %1 steps the full-wave correction is interpolated.</source>
        <translation>Bei %1 Schritten ist die Vollwellenkorrektur interpoliert.</translation>
    </message>
    <message>
        <source>Change in differential Z₀</source>
        <translation>Änderung des differenziellen Z₀</translation>
    </message>
    <message>
        <source>%1 (missing)</source>
        <translation>%1 (fehlt)</translation>
    </message>
    <message>
        <source>The study uses “%1”, which this design does not have. Change the set-up.</source>
        <translation>Die Studie verwendet „%1“, das dieser Entwurf nicht hat. Ändern Sie die Einstellungen.</translation>
    </message>
</context>
<context>
    <name>cli</name>
    <message>
        <source>There is no design to change. Name its file.</source>
        <translation>Es gibt keinen Entwurf, der zu ändern wäre. Geben Sie seine Datei an.</translation>
    </message>
    <message>
        <source>%1 is wide, and is taken as %2. R and L near DC depend on it.</source>
        <translation>%1 ist breit und wird mit %2 angesetzt. R und L nahe DC hängen davon ab.</translation>
    </message>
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
        <source>The length of the line, as in 10mm</source>
        <translation>Die Länge der Leitung, etwa 10mm</translation>
    </message>
    <message>
        <source>The impedance of the ports. The default is 50.</source>
        <translation>Die Impedanz der Tore. Vorgabe ist 50.</translation>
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
        <source>A CSV table of measurements, such as extract prints</source>
        <translation>Eine CSV-Tabelle mit Messwerten, wie extract sie ausgibt</translation>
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
        <source>Step one value, with or without the impedance held</source>
        <translation>Einen Wert schrittweise ändern, mit oder ohne gehaltene Impedanz</translation>
    </message>
    <message>
        <source>%1 = %2 gives %3.</source>
        <translation>%1 = %2 ergibt %3.</translation>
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
    <message>
        <source>This design is a line. Only a free section has nets to choose from.</source>
        <translation>Dieser Entwurf ist eine Leitung. Nur ein freier Querschnitt hat Netze zur Auswahl.</translation>
    </message>
    <message>
        <source>Give one net, or two different ones for a pair.</source>
        <translation>Geben Sie ein Netz an, oder zwei verschiedene für ein Paar.</translation>
    </message>
    <message>
        <source>In a free section, the net or the pair of nets that is the line</source>
        <translation>In einem freien Querschnitt das Netz oder Netzpaar, das die Leitung bildet</translation>
    </message>
    <message>
        <source>This section has several nets (%1), and no drive says which is the line. Name one net, or two for a pair. The commands matrices and modes take them all.</source>
        <translation>Dieser Querschnitt hat mehrere Netze (%1), und keine Anregung legt fest, welches die Leitung ist. Nennen Sie ein Netz, oder zwei für ein Paar. Die Befehle matrices und modes erfassen alle.</translation>
    </message>
    <message>
        <source>This pinned section has several nets, and no drive.</source>
        <translation>Dieser angeheftete Querschnitt hat mehrere Netze und keine Anregung.</translation>
    </message>
    <message>
        <source>This is a free section already.</source>
        <translation>Dies ist bereits ein freier Querschnitt.</translation>
    </message>
    <message>
        <source>The target or a study uses %1, which is not one number of the free section. Give it another key.</source>
        <translation>Das Ziel oder eine Studie verwendet %1, was im freien Querschnitt keine einzelne Zahl ist. Geben Sie einen anderen Schlüssel an.</translation>
    </message>
    <message>
        <source>Turn a line into a free section, with its dimensions as variables</source>
        <translation>Eine Leitung in einen freien Querschnitt umwandeln, mit ihren Maßen als Variablen</translation>
    </message>
    <message>
        <source>Method: %1.</source>
        <translation>Verfahren: %1.</translation>
    </message>
    <message>
        <source>With --rise-time, the edge sets the frequencies.</source>
        <translation>Mit --rise-time bestimmt die Flanke die Frequenzen.</translation>
    </message>
    <message>
        <source>The aggressor: one net, or a pair</source>
        <translation>Der Störer: ein Netz oder ein Paar</translation>
    </message>
    <message>
        <source>Two victims to take as a pair. Repeatable.</source>
        <translation>Zwei gestörte Netze, die als Paar betrachtet werden. Wiederholbar.</translation>
    </message>
    <message>
        <source>Take each victim alone, even if its name makes it one of a pair</source>
        <translation>Jedes gestörte Netz einzeln betrachten, auch wenn sein Name es einem Paar zuordnet</translation>
    </message>
    <message>
        <source>Give volts against time, for a straight edge that takes this long</source>
        <translation>Die Spannung über der Zeit ausgeben, für eine gerade Flanke dieser Dauer</translation>
    </message>
    <message>
        <source>A table, or a picture if OUT ends in .png, .svg or .pdf</source>
        <translation>Eine Tabelle, oder ein Bild, wenn OUT auf .png, .svg oder .pdf endet</translation>
    </message>
    <message>
        <source>Print or plot near-end and far-end crosstalk, against frequency or time</source>
        <translation>Nah- und Fernnebensprechen über der Frequenz oder der Zeit ausgeben oder zeichnen</translation>
    </message>
    <message>
        <source>This line has %1 ports, so the name must end in %2, or in .cir for SPICE, or in .sp for a W element.</source>
        <translation>Diese Leitung hat %1 Tore, daher muss der Name auf %2 enden, auf .cir für SPICE oder auf .sp für ein W-Element.</translation>
    </message>
    <message>
        <source>Only a Touchstone file has mixed-mode ports.</source>
        <translation>Nur eine Touchstone-Datei hat Mixed-Mode-Tore.</translation>
    </message>
    <message>
        <source>Name each pair, as in --pair a,b.</source>
        <translation>Nennen Sie jedes Paar, etwa --pair a,b.</translation>
    </message>
    <message>
        <source>A pair needs two different nets.</source>
        <translation>Ein Paar braucht zwei verschiedene Netze.</translation>
    </message>
    <message>
        <source>A subcircuit follows the whole band, and has no steps.</source>
        <translation>Eine Teilschaltung folgt dem ganzen Band und hat keine Schritte.</translation>
    </message>
    <message>
        <source>Give each pair differential and common ports, in Touchstone 2</source>
        <translation>Jedem Paar differenzielle und Gleichtakt-Tore geben, in Touchstone 2</translation>
    </message>
    <message>
        <source>Two nets to give mixed-mode ports. Repeatable.</source>
        <translation>Zwei Netze, die Mixed-Mode-Tore erhalten. Wiederholbar.</translation>
    </message>
    <message>
        <source>OUT.s2p, OUT.s4p and so on for Touchstone, OUT.cir for SPICE, or OUT.sp for a W element</source>
        <translation>OUT.s2p, OUT.s4p usw. für Touchstone, OUT.cir für SPICE oder OUT.sp für ein W-Element</translation>
    </message>
    <message>
        <source>Write a length of line as Touchstone, a SPICE subcircuit or a W element</source>
        <translation>Ein Leitungsstück als Touchstone-Datei, SPICE-Teilschaltung oder W-Element schreiben</translation>
    </message>
    <message>
        <source>Kept as %1.</source>
        <translation>Als %1 abgelegt.</translation>
    </message>
    <message>
        <source>Your own stack-ups go in %1.</source>
        <translation>Eigene Lagenaufbauten gehören nach %1.</translation>
    </message>
    <message>
        <source>Read a board&apos;s or a chip&apos;s stack-up, and print it as a free section</source>
        <translation>Den Lagenaufbau einer Leiterplatte oder eines Chips lesen und als freien Querschnitt ausgeben</translation>
    </message>
    <message>
        <source>Also add it to your own stack-ups, under this name</source>
        <translation>Unter diesem Namen auch zu den eigenen Lagenaufbauten hinzufügen</translation>
    </message>
    <message>
        <source>List the built-in stack-ups with their sources, and your own</source>
        <translation>Die mitgelieferten Lagenaufbauten mit ihren Quellen und die eigenen auflisten</translation>
    </message>
    <message>
        <source>The lossless impedance to hold. The default is the file&apos;s target.</source>
        <translation>Die zu haltende verlustlose Impedanz. Vorgabe ist das Ziel der Datei.</translation>
    </message>
    <message>
        <source>No wave travels at 0 Hz, so there is no loss to divide.</source>
        <translation>Bei 0 Hz läuft keine Welle, also gibt es keine Verluste aufzuteilen.</translation>
    </message>
    <message>
        <source>Print the loss in each conductor and dielectric, and where the energy is</source>
        <translation>Die Verluste in jedem Leiter und Dielektrikum und die Verteilung der Energie ausgeben</translation>
    </message>
    <message>
        <source>Not the library&apos;s values</source>
        <translation>Nicht die Werte der Bibliothek</translation>
    </message>
    <message>
        <source>List only the materials of this design</source>
        <translation>Nur die Materialien dieses Entwurfs auflisten</translation>
    </message>
    <message>
        <source>Print the R, L, G and C matrices of every net</source>
        <translation>Die R-, L-, G- und C-Matrizen aller Netze ausgeben</translation>
    </message>
    <message>
        <source>Print the speed, loss and pattern of each mode</source>
        <translation>Geschwindigkeit, Dämpfung und Spannungsmuster jeder Mode ausgeben</translation>
    </message>
    <message>
        <source>Print single-ended and differential impedances, and mode conversion</source>
        <translation>Massebezogene und differenzielle Impedanzen sowie die Modenkonversion ausgeben</translation>
    </message>
    <message>
        <source>A net to take alone. Repeatable.</source>
        <translation>Ein Netz, das einzeln betrachtet wird. Wiederholbar.</translation>
    </message>
    <message>
        <source>Two nets to take as a pair. Repeatable.</source>
        <translation>Zwei Netze, die als Paar betrachtet werden. Wiederholbar.</translation>
    </message>
    <message>
        <source>Name each of the ports 1 to 4 once, as in 1,3,2,4.</source>
        <translation>Nennen Sie jedes der Tore 1 bis 4 genau einmal, etwa 1,3,2,4.</translation>
    </message>
    <message>
        <source>Give one file with --length, or two with --length-difference.</source>
        <translation>Geben Sie eine Datei mit --length an oder zwei mit --length-difference.</translation>
    </message>
    <message>
        <source>The Touchstone file of the only line, or of the shorter of two</source>
        <translation>Die Touchstone-Datei der einzigen Leitung oder der kürzeren von zweien</translation>
    </message>
    <message>
        <source>The length of the only line</source>
        <translation>Die Länge der einzigen Leitung</translation>
    </message>
    <message>
        <source>The mode to take from four-port files. The default is odd.</source>
        <translation>Der Modus, der Viertor-Dateien entnommen wird. Die Vorgabe ist odd.</translation>
    </message>
    <message>
        <source>The ports of each strip in four-port files, if not the usual ones</source>
        <translation>Die Tore jedes Streifens in Viertor-Dateien, falls nicht die üblichen</translation>
    </message>
    <message>
        <source>Get effective permittivity and attenuation from one or two measured lengths of a line</source>
        <translation>Effektive Permittivität und Dämpfung aus einer oder zwei gemessenen Längen einer Leitung gewinnen</translation>
    </message>
    <message>
        <source>A material value, dimension or variable to fit. Repeatable.</source>
        <translation>Ein anzupassender Materialwert, ein Maß oder eine Variable. Wiederholbar.</translation>
    </message>
    <message>
        <source>Name two nets, with a comma between them.</source>
        <translation>Nennen Sie zwei Netze, durch ein Komma getrennt.</translation>
    </message>
    <message>
        <source>Even steps from DC to the top of the band. With auto they are fine enough for the length.</source>
        <translation>Gleiche Schritte von DC bis zum oberen Bandende. Mit auto sind sie fein genug für die Länge.</translation>
    </message>
    <message>
        <source>Give either --step or --at. To move the top of the band, use --set frequencies.stop=F.</source>
        <translation>Geben Sie entweder --step oder --at an. Das obere Bandende ändern Sie mit --set frequencies.stop=F.</translation>
    </message>
    <message>
        <source>This design is a single line. --nets A,B makes a pair.</source>
        <translation>Dieser Entwurf ist eine Einzelleitung. --nets A,B bildet ein Paar.</translation>
    </message>
    <message>
        <source>Assumed %1: %2.</source>
        <translation>Angenommen für %1: %2.</translation>
    </message>
    <message>
        <source>Change any of these with --assume KEY=VALUE.</source>
        <translation>Jeder dieser Werte lässt sich mit --assume KEY=VALUE ändern.</translation>
    </message>
    <message>
        <source>A KiCad board, an Altium stack-up, an IPC-2581 or ITF file, a design, or a name that the command stackups lists</source>
        <translation>Eine KiCad-Leiterplatte, ein Altium-Lagenaufbau, eine IPC-2581- oder ITF-Datei, ein Entwurf oder ein Name, den der Befehl stackups auflistet</translation>
    </message>
    <message>
        <source>Change what was assumed, as in mask_permittivity=3.8 or finish=none. Repeatable.</source>
        <translation>Eine Annahme ändern, etwa mask_permittivity=3.8 oder finish=none. Wiederholbar.</translation>
    </message>
    <message>
        <source>Change one value, as in stack.1.thickness=0.2mm. Repeatable.</source>
        <translation>Einen Wert ändern, etwa stack.1.thickness=0.2mm. Wiederholbar.</translation>
    </message>
    <message>
        <source>The design has no stack with a metal layer.</source>
        <translation>Der Entwurf hat keinen Lagenaufbau mit einer Metalllage.</translation>
    </message>
    <message>
        <source>Only the design&apos;s stack is used, and not its shapes.</source>
        <translation>Nur der Lagenaufbau des Entwurfs wird verwendet, nicht seine Formen.</translation>
    </message>
    <message>
        <source>This is the file that is read. Choose another name.</source>
        <translation>Das ist die Datei, die gelesen wird. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>At %1 steps the full-wave correction is interpolated.</source>
        <translation>Bei %1 Schritten ist die Vollwellenkorrektur interpoliert.</translation>
    </message>
    <message>
        <source>The value that moves to hold it. Alone, it holds the file&apos;s target.</source>
        <translation>Der Wert, der sich ändert, um sie zu halten. Allein hält er das Ziel der Datei.</translation>
    </message>
    <message>
        <source>The impedance to meet: for a pair, the differential one. The default is the file&apos;s target.</source>
        <translation>Die zu erreichende Impedanz, bei einem Paar die differenzielle. Vorgabe ist das Ziel der Datei.</translation>
    </message>
    <message>
        <source>The value to solve for. The default is that of the file&apos;s target.</source>
        <translation>Der gesuchte Wert. Vorgabe ist der des Ziels der Datei.</translation>
    </message>
    <message>
        <source>The file marks no planes, so name them. The metal layers are %1.</source>
        <translation>Die Datei kennzeichnet keine Masseflächen; bitte nennen Sie sie. Die Metalllagen sind %1.</translation>
    </message>
    <message>
        <source>The planes are those that the file marks: %1.</source>
        <translation>Die Masseflächen sind die in der Datei gekennzeichneten: %1.</translation>
    </message>
    <message>
        <source>There is no metal layer &quot;%1&quot;. The metal layers are %2.</source>
        <translation>Es gibt keine Metalllage „%1“. Die Metalllagen sind %2.</translation>
    </message>
    <message>
        <source>This is the gap of a pair, so it needs --zdiff.</source>
        <translation>Das ist der Abstand eines Paars und braucht daher --zdiff.</translation>
    </message>
    <message>
        <source>This must not be negative.</source>
        <translation>Dieser Wert darf nicht negativ sein.</translation>
    </message>
    <message>
        <source>No target can be met on any layer.</source>
        <translation>Kein Ziel ist auf irgendeiner Lage erreichbar.</translation>
    </message>
    <message>
        <source>The spread is the worst case of width ±%1, dielectric thickness ±%2, metal thickness ±%3 and permittivity ±%4.</source>
        <translation>Die Streuung ist der ungünstigste Fall aus Breite ±%1, Dielektrikumsdicke ±%2, Metalldicke ±%3 und Permittivität ±%4.</translation>
    </message>
    <message>
        <source>The rules apply to the net classes %1.</source>
        <translation>Die Regeln gelten für die Netzklassen %1.</translation>
    </message>
    <message>
        <source>The layers that are planes, or none. The default is those that the file marks.</source>
        <translation>Die Lagen, die Masseflächen sind, oder none. Vorgabe sind die in der Datei gekennzeichneten.</translation>
    </message>
    <message>
        <source>Single lines. With no target, it takes the file&apos;s, or 50 and pairs of 90 and 100.</source>
        <translation>Einzelleitungen. Ohne Ziel gelten die der Datei oder 50 sowie Paare mit 90 und 100.</translation>
    </message>
    <message>
        <source>Pairs, by their differential impedance</source>
        <translation>Paare, nach ihrer differentiellen Impedanz</translation>
    </message>
    <message>
        <source>The gap of each pair. Without it, the gap is chosen.</source>
        <translation>Der Abstand jedes Paars. Ohne Angabe wird er gewählt.</translation>
    </message>
    <message>
        <source>Put a ground on each side of every line, this far away</source>
        <translation>Beiderseits jeder Leitung eine Masse in diesem Abstand anordnen</translation>
    </message>
    <message>
        <source>The smallest width that the fab allows</source>
        <translation>Die kleinste Breite, die der Hersteller zulässt</translation>
    </message>
    <message>
        <source>The smallest gap that the fab allows</source>
        <translation>Der kleinste Abstand, den der Hersteller zulässt</translation>
    </message>
    <message>
        <source>Round each width, and each chosen gap, to a multiple of this</source>
        <translation>Jede Breite und jeden gewählten Abstand auf ein Vielfaches hiervon runden</translation>
    </message>
    <message>
        <source>For the spread: plus or minus, in each width</source>
        <translation>Für die Streuung: plus oder minus, in jeder Breite</translation>
    </message>
    <message>
        <source>The same in the thickness of the dielectrics, as in 10%</source>
        <translation>Dasselbe für die Dicke der Dielektrika, etwa 10%</translation>
    </message>
    <message>
        <source>The same in the thickness of the traces</source>
        <translation>Dasselbe für die Dicke der Leiterbahnen</translation>
    </message>
    <message>
        <source>The same in the permittivities</source>
        <translation>Dasselbe für die Permittivitäten</translation>
    </message>
    <message>
        <source>The frequency of the delay and the loss. The default is 1 GHz, or 10 GHz on a chip.</source>
        <translation>Die Frequenz für Laufzeit und Dämpfung. Vorgabe ist 1 GHz, bei einem Chip 10 GHz.</translation>
    </message>
    <message>
        <source>The heading of a page</source>
        <translation>Die Überschrift einer Seite</translation>
    </message>
    <message>
        <source>The unit of a page. The default is mm, or um for a chip.</source>
        <translation>Die Einheit einer Seite. Vorgabe ist mm, bei einem Chip um.</translation>
    </message>
    <message>
        <source>The unit of loss on a page, whose length the delay follows</source>
        <translation>Die Einheit der Dämpfung auf einer Seite; die Laufzeit folgt ihrer Länge</translation>
    </message>
    <message>
        <source>A table (.csv, .json), a page for the fab (.pdf, .svg, .png) or KiCad&apos;s rules (.kicad_dru)</source>
        <translation>Eine Tabelle (.csv, .json), eine Seite für den Hersteller (.pdf, .svg, .png) oder KiCad-Regeln (.kicad_dru)</translation>
    </message>
    <message>
        <source>Find the width and gap for each impedance on every layer of a stack-up</source>
        <translation>Breite und Abstand für jede Impedanz auf jeder Lage eines Lagenaufbaus finden</translation>
    </message>
    <message>
        <source>%1 samples, all clear of the window&apos;s edges, were interpolated with an RMS error of %2.</source>
        <translation>%1 Stichproben, alle fern der Fenstergrenzen, wurden mit einem RMS-Fehler von %2 interpoliert.</translation>
    </message>
    <message>
        <source>The impedances that pass. The default is ±10% of the file&apos;s target, or else of the design&apos;s own.</source>
        <translation>Die zulässigen Impedanzen. Vorgabe sind ±10 % um das Ziel der Datei, sonst um die Impedanz des Entwurfs.</translation>
    </message>
    <message>
        <source>This design is a single line.</source>
        <translation>Dieser Entwurf ist eine Einzelleitung.</translation>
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
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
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
        <source>An effective permittivity is at least 1.</source>
        <translation>Eine effektive Permittivität ist mindestens 1.</translation>
    </message>
    <message>
        <source>The first file seems to hold the longer line, so the two were exchanged.</source>
        <translation>Die erste Datei scheint die längere Leitung zu enthalten, daher wurden beide vertauscht.</translation>
    </message>
    <message>
        <source>The phase may be out by whole turns, and the effective permittivity with it. Give an estimate of that, or measure from a lower frequency in finer steps.</source>
        <translation>Die Phase kann um ganze Umläufe falsch sein und mit ihr die effektive Permittivität. Geben Sie dafür einen Schätzwert an, oder messen Sie ab einer tieferen Frequenz in feineren Schritten.</translation>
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
        <source>There is no such layer. Layers are numbered from 0, without gaps, up to a limit of %1 layers, as in %2.0.thickness.</source>
        <translation>Diese Schicht gibt es nicht. Schichten werden lückenlos ab 0 gezählt, bis zur Grenze von %1 Schichten, etwa %2.0.thickness.</translation>
    </message>
    <message>
        <source>A new layer needs this value too.</source>
        <translation>Eine neue Schicht braucht auch diesen Wert.</translation>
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
    <message>
        <source>&quot;%1&quot; is not a signal net. The design has: %2.</source>
        <translation>„%1“ ist kein Signalnetz. Der Entwurf hat: %2.</translation>
    </message>
    <message>
        <source>A pair needs two of the line&apos;s nets, which no other pair has.</source>
        <translation>Ein Paar braucht zwei Netze der Leitung, die zu keinem anderen Paar gehören.</translation>
    </message>
    <message>
        <source>The rise time must be between %1 and %2.</source>
        <translation>Die Anstiegszeit muss zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>The line&apos;s delay is %1, which is too long to follow with an edge of %2. Shorten the line, or lengthen the rise time.</source>
        <translation>Die Laufzeit der Leitung beträgt %1 und ist für eine Flanke von %2 zu lang. Kürzen Sie die Leitung oder verlängern Sie die Anstiegszeit.</translation>
    </message>
    <message>
        <source>With this termination the line rings for too long to follow, so the waveforms are in doubt.</source>
        <translation>Mit diesem Abschluss schwingt die Leitung zu lange nach, daher sind die Verläufe unsicher.</translation>
    </message>
    <message>
        <source>No circuit was found for this line.</source>
        <translation>Für diese Leitung wurde keine Schaltung gefunden.</translation>
    </message>
    <message>
        <source>Steps of %1 up to %2 make %3 frequencies, but there must be from 2 to %4. Change the step, the length or the band.</source>
        <translation>Schritte von %1 bis %2 ergeben %3 Frequenzen, erlaubt sind aber 2 bis %4. Ändern Sie die Schrittweite, die Länge oder das Band.</translation>
    </message>
    <message>
        <source>No metal layer has room for a trace. Add a metal layer first.</source>
        <translation>Keine Metalllage hat Platz für eine Leiterbahn. Fügen Sie zuerst eine Metalllage hinzu.</translation>
    </message>
    <message>
        <source>Side grounds go beside a trace. Add a trace first.</source>
        <translation>Seitenmassen liegen neben einer Leiterbahn. Fügen Sie zuerst eine Leiterbahn hinzu.</translation>
    </message>
    <message>
        <source>Layer “%1” already has a ground on each side.</source>
        <translation>Die Lage „%1“ hat bereits auf jeder Seite eine Masse.</translation>
    </message>
    <message>
        <source>A plane needs a metal layer with nothing on it. Add a metal layer first.</source>
        <translation>Eine Massefläche braucht eine leere Metalllage. Fügen Sie zuerst eine Metalllage hinzu.</translation>
    </message>
    <message>
        <source>The new dielectric also fills layer “%1” between its traces.</source>
        <translation>Das neue Dielektrikum füllt auch die Lage „%1“ zwischen ihren Leiterbahnen.</translation>
    </message>
    <message>
        <source>A cover needs a layer to coat. Add a layer first.</source>
        <translation>Eine Deckschicht braucht eine Lage, die sie bedeckt. Fügen Sie zuerst eine Lage hinzu.</translation>
    </message>
    <message>
        <source>The underside already has a cover.</source>
        <translation>Die Unterseite hat bereits eine Deckschicht.</translation>
    </message>
    <message>
        <source>The plane is now two traces, each %1 wide.</source>
        <translation>Die Fläche besteht jetzt aus zwei Leiterbahnen, jede %1 breit.</translation>
    </message>
    <message>
        <source>A slot must lie within the trace.</source>
        <translation>Ein Schlitz muss innerhalb der Leiterbahn liegen.</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Durchmesser</translation>
    </message>
    <message>
        <source>Inner diameter</source>
        <translation>Innendurchmesser</translation>
    </message>
    <message>
        <source>This follows “%1”, and no variable moves it that way.</source>
        <translation>Dies folgt „%1“, und keine Variable bewegt es in diese Richtung.</translation>
    </message>
    <message>
        <source>This follows “%1”, so either %2 or %3 could move it. Change one of those.</source>
        <translation>Dies folgt „%1“, sodass %2 oder %3 es bewegen könnte. Ändern Sie eine davon.</translation>
    </message>
    <message>
        <source>The traces of layer “%1” went with it.</source>
        <translation>Die Leiterbahnen der Lage „%1“ wurden mit ihr entfernt.</translation>
    </message>
    <message>
        <source>There is already a layer “%1”.</source>
        <translation>Es gibt bereits eine Lage „%1“.</translation>
    </message>
    <message>
        <source>The shapes have kept their coordinates, and did not move with the layer.</source>
        <translation>Die Formen haben ihre Koordinaten behalten und sind der Lage nicht gefolgt.</translation>
    </message>
    <message>
        <source>Layer “%1” carries no metal.</source>
        <translation>Die Lage „%1“ trägt kein Metall.</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>Ein Name darf nicht leer sein.</translation>
    </message>
    <message>
        <source>This is now a piece of net “%1”, and shares its voltage.</source>
        <translation>Dies ist jetzt ein Teil des Netzes „%1“ und hat dessen Spannung.</translation>
    </message>
    <message>
        <source>A polygon needs at least three corners.</source>
        <translation>Ein Polygon braucht mindestens drei Ecken.</translation>
    </message>
    <message>
        <source>A width must be more than zero.</source>
        <translation>Eine Breite muss größer als null sein.</translation>
    </message>
    <message>
        <source>Layer “%1”</source>
        <translation>Lage „%1“</translation>
    </message>
    <message>
        <source>One trace over a plane</source>
        <translation>Eine Leiterbahn über einer Massefläche</translation>
    </message>
    <message>
        <source>Broadside pair</source>
        <translation>Übereinanderliegendes Paar</translation>
    </message>
    <message>
        <source>Coplanar stripline</source>
        <translation>Koplanare Streifenleitung</translation>
    </message>
    <message>
        <source>Asymmetric CPW</source>
        <translation>Unsymmetrische CPW</translation>
    </message>
    <message>
        <source>Microstrip over a slotted plane</source>
        <translation>Mikrostreifen über geschlitzter Massefläche</translation>
    </message>
    <message>
        <source>Two pairs</source>
        <translation>Zwei Paare</translation>
    </message>
    <message>
        <source>Bus of traces</source>
        <translation>Bus aus Leiterbahnen</translation>
    </message>
    <message>
        <source>Coax</source>
        <translation>Koaxialleitung</translation>
    </message>
    <message>
        <source>V-groove CPW, groove offset</source>
        <translation>V-Nut-CPW, Nut versetzt</translation>
    </message>
    <message>
        <source>V-groove CPW, flat-topped</source>
        <translation>V-Nut-CPW, Nut abgeflacht</translation>
    </message>
    <message>
        <source>There is no ready-made section “%1”.</source>
        <translation>Es gibt keinen fertigen Querschnitt „%1“.</translation>
    </message>
    <message>
        <source>“%1” cannot name a variable. Use letters, digits and underscores, with no digit first.</source>
        <translation>„%1“ ist kein Name für eine Variable. Erlaubt sind Buchstaben, Ziffern und Unterstriche, aber keine Ziffer am Anfang.</translation>
    </message>
    <message>
        <source>There is already a variable “%1”.</source>
        <translation>Es gibt bereits eine Variable „%1“.</translation>
    </message>
    <message>
        <source>%1 no longer follows “%2”.</source>
        <translation>%1 folgt nicht mehr „%2“.</translation>
    </message>
    <message>
        <source>%1 Formulas replaced in all: %2.</source>
        <translation>%1 Insgesamt ersetzte Formeln: %2.</translation>
    </message>
    <message>
        <source>Where “%1” was used, %2 now stands in its place.</source>
        <translation>Wo „%1“ verwendet wurde, steht jetzt %2.</translation>
    </message>
    <message>
        <source>The file has several stacks. “%1” was read.</source>
        <translation>Die Datei enthält mehrere Lagenaufbauten. „%1“ wurde gelesen.</translation>
    </message>
    <message>
        <source>“%1” is neither copper nor a dielectric, and is left out.</source>
        <translation>„%1“ ist weder Kupfer noch ein Dielektrikum und wird weggelassen.</translation>
    </message>
    <message>
        <source>Impedance profile</source>
        <translation>Impedanzprofil</translation>
    </message>
    <message>
        <source>The coplanar profile “%1” is not among the targets. Add it with its gap to the ground.</source>
        <translation>Das koplanare Profil „%1“ ist nicht unter den Zielen. Fügen Sie es mit seinem Abstand zur Masse hinzu.</translation>
    </message>
    <message>
        <source>The stack-up has more than the limit of %1 layers.</source>
        <translation>Der Lagenaufbau überschreitet die Grenze von %1 Schichten.</translation>
    </message>
    <message>
        <source>The file ends inside its last layer, so check that it is not cut short.</source>
        <translation>Die Datei endet in ihrer letzten Schicht. Prüfen Sie, ob sie abgeschnitten ist.</translation>
    </message>
    <message>
        <source>Some dielectrics have no thickness, and the board&apos;s leaves them none.</source>
        <translation>Einige Dielektrika haben keine Dicke, und die der Leiterplatte lässt ihnen keine übrig.</translation>
    </message>
    <message>
        <source>“%1” has no thickness, so that side has no mask.</source>
        <translation>„%1“ hat keine Dicke, daher hat diese Seite keinen Lötstopplack.</translation>
    </message>
    <message>
        <source>“%1” is added to the thickness of the mask over it.</source>
        <translation>„%1“ wird zur Dicke des Lötstopplacks darüber addiert.</translation>
    </message>
    <message>
        <source>The finish “%1” is not in the library, so the copper is bare.</source>
        <translation>Die Oberfläche „%1“ steht nicht in der Bibliothek, daher bleibt das Kupfer blank.</translation>
    </message>
    <message>
        <source>No dielectric lies between this layer and the one above.</source>
        <translation>Zwischen dieser Lage und der darüber liegt kein Dielektrikum.</translation>
    </message>
    <message>
        <source>The layers add up to %1, but the file says that the board is %2 thick.</source>
        <translation>Die Schichten ergeben %1, laut Datei ist die Leiterplatte aber %2 dick.</translation>
    </message>
    <message>
        <source>The board has no stack-up, so KiCad&apos;s default was taken.</source>
        <translation>Die Leiterplatte hat keinen Lagenaufbau, daher wurde KiCads Vorgabe verwendet.</translation>
    </message>
    <message>
        <source>“%1” lies inside the board, and is left out.</source>
        <translation>„%1“ liegt im Inneren der Leiterplatte und wird weggelassen.</translation>
    </message>
    <message>
        <source>What coats “%1” touches no copper, and is left out.</source>
        <translation>Die Beschichtung auf „%1“ berührt kein Kupfer und wird weggelassen.</translation>
    </message>
    <message>
        <source>The polysilicon and the diffusion are left out.</source>
        <translation>Polysilizium und Diffusion sind weggelassen.</translation>
    </message>
    <message>
        <source>2 layers, 1.6 mm FR-4 (OSH Park)</source>
        <translation>2 Lagen, 1,6 mm FR-4 (OSH Park)</translation>
    </message>
    <message>
        <source>4 layers, 1.6 mm FR-4 (JLC04161H-7628)</source>
        <translation>4 Lagen, 1,6 mm FR-4 (JLC04161H-7628)</translation>
    </message>
    <message>
        <source>4 layers, 1.6 mm FR408 (OSH Park)</source>
        <translation>4 Lagen, 1,6 mm FR408 (OSH Park)</translation>
    </message>
    <message>
        <source>6 layers, 1.6 mm FR-4 (JLC06161H-3313)</source>
        <translation>6 Lagen, 1,6 mm FR-4 (JLC06161H-3313)</translation>
    </message>
    <message>
        <source>Rogers RO4350B, 20 mil, no mask</source>
        <translation>Rogers RO4350B, 20 mil, ohne Lötstopplack</translation>
    </message>
    <message>
        <source>High-resistivity silicon, 525 µm</source>
        <translation>Hochohmiges Silizium, 525 µm</translation>
    </message>
    <message>
        <source>IHP SG13G2, 130 nm BiCMOS</source>
        <translation>IHP SG13G2, 130-nm-BiCMOS</translation>
    </message>
    <message>
        <source>There is no such stack-up.</source>
        <translation>Diesen Lagenaufbau gibt es nicht.</translation>
    </message>
    <message>
        <source>A stack-up&apos;s name must do for a file: not empty, with no leading dot, and none of / \ : * ? &quot; &lt; &gt; |.</source>
        <translation>Der Name eines Lagenaufbaus muss als Dateiname taugen: nicht leer, ohne führenden Punkt und ohne / \ : * ? &quot; &lt; &gt; |.</translation>
    </message>
    <message>
        <source>“%1” has no thickness, and is left out.</source>
        <translation>„%1“ hat keine Dicke und wird weggelassen.</translation>
    </message>
    <message>
        <source>“%1” shares its height with “%2”, and is left out.</source>
        <translation>„%1“ liegt auf gleicher Höhe wie „%2“ und wird weggelassen.</translation>
    </message>
    <message>
        <source>“%1” conducts too little to be a metal, and is left out.</source>
        <translation>„%1“ leitet für ein Metall zu schlecht und wird weggelassen.</translation>
    </message>
    <message>
        <source>The file has no metal layers.</source>
        <translation>Die Datei enthält keine Metalllagen.</translation>
    </message>
    <message>
        <source>Check each width against the process&apos;s smallest: %1.</source>
        <translation>Vergleichen Sie jede Breite mit der kleinsten des Prozesses: %1.</translation>
    </message>
    <message>
        <source>These follow the metal, and are taken as flat: %1.</source>
        <translation>Diese folgen dem Metall und werden als eben angenommen: %1.</translation>
    </message>
    <message>
        <source>Several dielectrics lie beside the traces of %1. One stands for them, with the same capacitance through the layer.</source>
        <translation>Neben den Leiterbahnen von %1 liegen mehrere Dielektrika. Eines vertritt sie, mit gleicher Kapazität durch die Lage.</translation>
    </message>
    <message>
        <source>This is a binary document, perhaps an Altium board. Save its stack-up from the Layer Stack Manager, and open that.</source>
        <translation>Dies ist ein binäres Dokument, vielleicht eine Altium-Leiterplatte. Speichern Sie ihren Lagenaufbau im Layer Stack Manager und öffnen Sie diesen.</translation>
    </message>
    <message>
        <source>This is a compressed archive. Unpack it first.</source>
        <translation>Dies ist ein komprimiertes Archiv. Entpacken Sie es zuerst.</translation>
    </message>
    <message>
        <source>The file cannot be read to its end.</source>
        <translation>Die Datei lässt sich nicht bis zum Ende lesen.</translation>
    </message>
    <message>
        <source>The unit “%1” is not one of IPC-2581&apos;s.</source>
        <translation>Die Einheit „%1“ gehört nicht zu IPC-2581.</translation>
    </message>
    <message>
        <source>A conductivity must be in SIEMENS/M or MHO/CM, not “%1”.</source>
        <translation>Eine Leitfähigkeit muss in SIEMENS/M oder MHO/CM angegeben sein, nicht in „%1“.</translation>
    </message>
    <message>
        <source>The stack-up has this layer, but the file does not say what kind it is.</source>
        <translation>Der Lagenaufbau enthält diese Schicht, aber die Datei nennt ihre Art nicht.</translation>
    </message>
    <message>
        <source>This IPC-2581 file has no stack-up. Export it again with one.</source>
        <translation>Diese IPC-2581-Datei enthält keinen Lagenaufbau. Exportieren Sie sie erneut mit Lagenaufbau.</translation>
    </message>
    <message>
        <source>A brace must follow the layer&apos;s name.</source>
        <translation>Auf den Namen der Schicht muss eine geschweifte Klammer folgen.</translation>
    </message>
    <message>
        <source>The layer&apos;s closing brace is missing.</source>
        <translation>Die schließende Klammer der Schicht fehlt.</translation>
    </message>
    <message>
        <source>The layer has no thickness.</source>
        <translation>Die Schicht hat keine Dicke.</translation>
    </message>
    <message>
        <source>There is no layer “%1” beneath this one.</source>
        <translation>Unter dieser Schicht gibt es keine Schicht „%1“.</translation>
    </message>
    <message>
        <source>Etch, and whatever varies with width or spacing, is left out for %1. Widths are those on the wafer, and a table of resistance gives its value for the widest line.</source>
        <translation>Ätzung und alles, was von Breite oder Abstand abhängt, bleibt für %1 unberücksichtigt. Die Breiten sind die auf dem Wafer, und eine Widerstandstabelle liefert ihren Wert für die breiteste Leitung.</translation>
    </message>
    <message>
        <source>A closing brace has no opening one.</source>
        <translation>Zu einer schließenden Klammer fehlt die öffnende.</translation>
    </message>
    <message>
        <source>BACKGROUND_ER is left out: air lies above the stack.</source>
        <translation>BACKGROUND_ER bleibt unberücksichtigt: Über dem Lagenaufbau liegt Luft.</translation>
    </message>
    <message>
        <source>The process shrinks the layout. Widths here are those on the wafer, and not those drawn.</source>
        <translation>Der Prozess verkleinert das Layout. Die Breiten hier sind die auf dem Wafer, nicht die gezeichneten.</translation>
    </message>
    <message>
        <source>The file has no vias, so check that it is not cut short.</source>
        <translation>Die Datei enthält keine Vias. Prüfen Sie, ob sie abgeschnitten ist.</translation>
    </message>
    <message>
        <source>The board has %1 copper layers, but its stack-up has %2. Open Board Setup in KiCad, check the physical stack-up, and save.</source>
        <translation>Die Leiterplatte hat %1 Kupferlagen, ihr Lagenaufbau aber %2. Öffnen Sie in KiCad die Platinenkonfiguration, prüfen Sie den Lagenaufbau und speichern Sie.</translation>
    </message>
    <message>
        <source>This is not a stack-up in a known format: a KiCad board, an Altium .stackup or .stackupx, IPC-2581 or ITF.</source>
        <translation>Dies ist kein Lagenaufbau in einem bekannten Format: KiCad-Leiterplatte, Altium .stackup oder .stackupx, IPC-2581 oder ITF.</translation>
    </message>
    <message>
        <source>The stack-up&apos;s part of the file is larger than the limit of %1 MiB.</source>
        <translation>Der Teil der Datei mit dem Lagenaufbau überschreitet die Grenze von %1 MiB.</translation>
    </message>
    <message>
        <source>The layer has a negative value.</source>
        <translation>Die Schicht hat einen negativen Wert.</translation>
    </message>
    <message>
        <source>The file ends too soon: it is truncated or incomplete.</source>
        <translation>Die Datei endet zu früh: Sie ist abgeschnitten oder unvollständig.</translation>
    </message>
    <message>
        <source>The file is nested deeper than the limit of %1 levels.</source>
        <translation>Die Datei ist tiefer verschachtelt als die Grenze von %1 Ebenen.</translation>
    </message>
    <message>
        <source>The XML is damaged: %1.</source>
        <translation>Das XML ist beschädigt: %1.</translation>
    </message>
    <message>
        <source>The XML has a document type that may declare entities. A stack-up needs none, and they are never loaded.</source>
        <translation>Das XML hat einen Dokumenttyp, der Entitäten deklarieren kann. Ein Lagenaufbau braucht keine, und sie werden nie geladen.</translation>
    </message>
    <message>
        <source>Name one net, or two for a pair.</source>
        <translation>Nennen Sie ein Netz, oder zwei für ein Paar.</translation>
    </message>
    <message>
        <source>A pair needs two different nets.</source>
        <translation>Ein Paar braucht zwei verschiedene Netze.</translation>
    </message>
    <message>
        <source>This version of Linewright reads formats 1 to %1, not format %2.</source>
        <translation>Diese Version von Linewright liest die Formate 1 bis %1, nicht Format %2.</translation>
    </message>
    <message>
        <source>This key belongs to a line. A free section gives its materials in &quot;stack&quot; and &quot;shapes&quot;.</source>
        <translation>Dieser Schlüssel gehört zu einer Leitung. Ein freier Querschnitt nennt seine Materialien in &quot;stack&quot; und &quot;shapes&quot;.</translation>
    </message>
    <message>
        <source>This key belongs to a free section, which has no &quot;line&quot;.</source>
        <translation>Dieser Schlüssel gehört zu einem freien Querschnitt, der kein &quot;line&quot; hat.</translation>
    </message>
    <message>
        <source>This must be true or false, &quot;formulas&quot; or &quot;full-wave&quot;.</source>
        <translation>Dies muss true oder false, &quot;formulas&quot; oder &quot;full-wave&quot; sein.</translation>
    </message>
    <message>
        <source>The target impedance must be above zero.</source>
        <translation>Die Zielimpedanz muss größer als null sein.</translation>
    </message>
    <message>
        <source>This must be one of: %1.</source>
        <translation>Dies muss eines der folgenden sein: %1.</translation>
    </message>
    <message>
        <source>A frequency cannot be negative.</source>
        <translation>Eine Frequenz kann nicht negativ sein.</translation>
    </message>
    <message>
        <source>The frequencies must rise, from above zero.</source>
        <translation>Die Frequenzen müssen größer als null sein und ansteigen.</translation>
    </message>
    <message>
        <source>This list needs one entry for each frequency.</source>
        <translation>Diese Liste braucht einen Eintrag für jede Frequenz.</translation>
    </message>
    <message>
        <source>The measurement holds no values.</source>
        <translation>Die Messung enthält keine Werte.</translation>
    </message>
    <message>
        <source>A line has two ports and a pair has four, but this file has %1.</source>
        <translation>Eine Leitung hat zwei Tore und ein Paar vier, aber diese Datei hat %1.</translation>
    </message>
    <message>
        <source>This file holds only one end of a pair.</source>
        <translation>Diese Datei enthält nur ein Ende eines Paars.</translation>
    </message>
    <message>
        <source>These are one strip&apos;s values in the odd mode, with the strips from port %1 to %2 and from %3 to %4.</source>
        <translation>Dies sind die Werte eines Streifens im Gegentakt, mit den Streifen von Tor %1 nach %2 und von %3 nach %4.</translation>
    </message>
    <message>
        <source>These are one strip&apos;s values in the even mode, with the strips from port %1 to %2 and from %3 to %4.</source>
        <translation>Dies sind die Werte eines Streifens im Gleichtakt, mit den Streifen von Tor %1 nach %2 und von %3 nach %4.</translation>
    </message>
    <message>
        <source>In %1, the other mode arrives at %2 of this one. The pair is unbalanced, or its ports are numbered another way, and the values are in doubt.</source>
        <translation>In %1 kommt der andere Modus mit %2 dieses Modus an. Das Paar ist unsymmetrisch oder seine Tore sind anders nummeriert, und die Werte sind zweifelhaft.</translation>
    </message>
    <message>
        <source>With one line, any connectors or pads count as part of it.</source>
        <translation>Bei nur einer Leitung zählen Stecker und Pads als Teil von ihr.</translation>
    </message>
    <message>
        <source>One file holds a single line, and the other a pair.</source>
        <translation>Eine Datei enthält eine Einzelleitung, die andere ein Paar.</translation>
    </message>
    <message>
        <source>Another program has this file open. Close it there, and try again.</source>
        <translation>Die Datei ist in einem anderen Programm geöffnet. Schließen Sie sie dort und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>A corner is a list of two lengths, such as [&quot;10 um&quot;, &quot;-5 um&quot;].</source>
        <translation>Eine Ecke ist eine Liste aus zwei Längen, etwa [&quot;10 um&quot;, &quot;-5 um&quot;].</translation>
    </message>
    <message>
        <source>A shape is either a polygon, with &quot;points&quot;, or a circle, with &quot;x&quot;, &quot;y&quot; and &quot;diameter&quot;.</source>
        <translation>Eine Form ist entweder ein Polygon mit &quot;points&quot; oder ein Kreis mit &quot;x&quot;, &quot;y&quot; und &quot;diameter&quot;.</translation>
    </message>
    <message>
        <source>A comment must start with //: %1</source>
        <translation>Ein Kommentar muss mit // beginnen: %1</translation>
    </message>
    <message>
        <source>A file of %1 nets can hold %2 frequencies, not %3. Take wider steps, or lower the band.</source>
        <translation>Eine Datei mit %1 Netzen fasst %2 Frequenzen, nicht %3. Wählen Sie größere Schritte oder ein niedrigeres Band.</translation>
    </message>
    <message>
        <source>Up to %1, the circuit&apos;s S-parameters are within %2 of the line&apos;s.</source>
        <translation>Bis %1 weichen die S-Parameter der Schaltung um höchstens %2 von denen der Leitung ab.</translation>
    </message>
    <message>
        <source>The frequencies go from DC to %1 in steps of %2.</source>
        <translation>Die Frequenzen reichen von DC bis %1 in Schritten von %2.</translation>
    </message>
    <message>
        <source>The frequencies go up to %1.</source>
        <translation>Die Frequenzen reichen bis %1.</translation>
    </message>
    <message>
        <source>From %1 up, the frequencies are too far apart for a simulator to interpolate a line this long. Even steps of %2 would do.</source>
        <translation>Ab %1 liegen die Frequenzen zu weit auseinander, als dass ein Simulator eine so lange Leitung interpolieren könnte. Gleiche Schritte von %2 würden genügen.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>These columns are left out, as empty, doubled or not a quantity with a unit that is known: %1.</source>
        <translation>Diese Spalten werden ausgelassen, weil sie leer oder doppelt sind oder keine Größe mit bekannter Einheit enthalten: %1.</translation>
    </message>
    <message>
        <source>These headings are not known: %1. The header must name the frequency and something measured, as in “Frequency (GHz), eps_eff, Loss (dB/cm)”.</source>
        <translation>Diese Überschriften sind unbekannt: %1. Die Kopfzeile muss die Frequenz und eine Messgröße nennen, etwa „Frequenz (GHz), eps_eff, Dämpfung (dB/cm)“.</translation>
    </message>
    <message>
        <source>This is a Touchstone file, not a table. Extract the line from it first, which needs its length or a second line.</source>
        <translation>Dies ist eine Touchstone-Datei, keine Tabelle. Extrahieren Sie zuerst die Leitung daraus; dazu ist ihre Länge oder eine zweite Leitung nötig.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a roughness model. There are &quot;hammerstad&quot; and &quot;gradient&quot;.</source>
        <translation>„%1“ ist kein Rauheitsmodell. Es gibt &quot;hammerstad&quot; und &quot;gradient&quot;.</translation>
    </message>
    <message>
        <source>The line is %1 wavelengths long at %2. From %3 up, the circuit&apos;s S-parameters are out by over %4, and by as much as %5.</source>
        <translation>Die Leitung ist bei %2 %1 Wellenlängen lang. Ab %3 weichen die S-Parameter der Schaltung um mehr als %4 ab, höchstens um %5.</translation>
    </message>
    <message>
        <source>A larger circuit would be too slow to simulate. Shorten the line, lower the band, or use Touchstone.</source>
        <translation>Eine größere Schaltung ließe sich nur zu langsam simulieren. Kürzen Sie die Leitung, senken Sie das Band oder verwenden Sie Touchstone.</translation>
    </message>
    <message>
        <source>No passive circuit was found that follows it more closely. Lower the band, use Touchstone, or give each lossy dielectric the frequency at which its values hold, which makes it causal.</source>
        <translation>Es wurde keine passive Schaltung gefunden, die ihr genauer folgt. Senken Sie das Band, verwenden Sie Touchstone oder geben Sie jedem verlustbehafteten Dielektrikum die Frequenz, bei der seine Werte gelten; das macht es kausal.</translation>
    </message>
    <message>
        <source>A target has either “z0”, or “zdiff” and perhaps a “spacing”.</source>
        <translation>Ein Ziel hat entweder „z0“ oder „zdiff“ und gegebenenfalls „spacing“.</translation>
    </message>
    <message>
        <source>The mixed-mode order must name each port once: alone, as in “S1”, or in a pair of one reference impedance, as in “D1,2 C1,2”.</source>
        <translation>Die Mixed-Mode-Reihenfolge muss jedes Tor einmal nennen: einzeln wie in „S1“ oder in einem Paar mit gleicher Bezugsimpedanz wie in „D1,2 C1,2“.</translation>
    </message>
    <message>
        <source>Extraction needs two-port measurements.</source>
        <translation>Die Extraktion braucht Zweitor-Messungen.</translation>
    </message>
    <message>
        <source>This length must be from 1 nm to 10 km.</source>
        <translation>Diese Länge muss zwischen 1 nm und 10 km liegen.</translation>
    </message>
    <message>
        <source>Only %1 of the %2 frequencies can be used.</source>
        <translation>Nur %1 der %2 Frequenzen sind verwendbar.</translation>
    </message>
    <message>
        <source>The effective permittivity comes out near %1. Check the length that was given.</source>
        <translation>Die effektive Permittivität ergibt sich zu etwa %1. Prüfen Sie die angegebene Länge.</translation>
    </message>
    <message>
        <source>The impedance is left out at %1 of the frequencies, where it swings near a half-wave resonance. That points to connectors or pads in the data, which two lengths would remove.</source>
        <translation>Die Impedanz ist bei %1 Frequenzen ausgelassen, wo sie nahe einer Halbwellenresonanz ausschlägt. Das deutet auf Stecker oder Pads in den Daten hin, die sich mit zwei Längen entfernen ließen.</translation>
    </message>
    <message>
        <source>The file does not hold a line: it has no transmission, or no delay.</source>
        <translation>Die Datei enthält keine Leitung: Sie zeigt keine Transmission oder keine Laufzeit.</translation>
    </message>
    <message>
        <source>%1 fits these data about as well at %2 as at %3.</source>
        <translation>%1 passt mit %2 etwa so gut zu diesen Daten wie mit %3.</translation>
    </message>
    <message>
        <source>%1 came out at %2, but real materials have %3 to %4. The fit may be making up for something else: check the dimensions, the other materials and the units of the data.</source>
        <translation>%1 ergab sich zu %2, aber wirkliche Materialien haben %3 bis %4. Die Anpassung gleicht womöglich etwas anderes aus: Prüfen Sie die Maße, die übrigen Materialien und die Einheiten der Daten.</translation>
    </message>
    <message>
        <source>%1: the fit is poor, with an RMS residual of %2. The design does not describe these data, so the fitted values may be off by far more than their uncertainty.</source>
        <translation>%1: Die Anpassung ist schlecht, mit einem RMS-Residuum von %2. Der Entwurf beschreibt diese Daten nicht; die angepassten Werte können daher weit stärker abweichen, als ihre Unsicherheit angibt.</translation>
    </message>
    <message>
        <source>%1: the fit made the RMS residual worse, from %2 to %3.</source>
        <translation>%1: Die Anpassung hat das RMS-Residuum von %2 auf %3 verschlechtert.</translation>
    </message>
    <message>
        <source>Choose at least one value to fit.</source>
        <translation>Wählen Sie mindestens einen anzupassenden Wert.</translation>
    </message>
    <message>
        <source>The design has no such value. Give one for the fit to start from.</source>
        <translation>Der Entwurf hat diesen Wert nicht. Geben Sie einen Startwert für die Anpassung an.</translation>
    </message>
    <message>
        <source>A pair needs a four-port measurement.</source>
        <translation>Ein Paar braucht eine Viertor-Messung.</translation>
    </message>
    <message>
        <source>Name each of the ports 1 to 4 once.</source>
        <translation>Nennen Sie jedes der Tore 1 bis 4 genau einmal.</translation>
    </message>
    <message>
        <source>The two ports at each end need the same reference impedance.</source>
        <translation>Die beiden Tore an jedem Ende brauchen dieselbe Bezugsimpedanz.</translation>
    </message>
    <message>
        <source>This cross-section has too much detail: its mesh would need over %1 points. Leave out distant parts, or lower frequencies.stop.</source>
        <translation>Dieser Querschnitt hat zu viele Einzelheiten: Sein Gitter bräuchte über %1 Punkte. Lassen Sie entfernte Teile weg oder senken Sie frequencies.stop.</translation>
    </message>
    <message>
        <source>The formula &quot;%1&quot; is too long.</source>
        <translation>Die Formel „%1“ ist zu lang.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a plain number, not a length. A unit may be missing.</source>
        <translation>„%1“ ist eine reine Zahl, keine Länge. Vielleicht fehlt eine Einheit.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a length, but a length to the power %2.</source>
        <translation>„%1“ ist keine Länge, sondern eine Länge hoch %2.</translation>
    </message>
    <message>
        <source>The formula &quot;%1&quot; goes deeper than the nesting limit of %2.</source>
        <translation>Die Formel „%1“ überschreitet die Verschachtelungsgrenze von %2.</translation>
    </message>
    <message>
        <source>The comma in &quot;%1&quot; is doubtful. In a formula, write decimals with a point, and put a space after a comma that separates two values.</source>
        <translation>Das Komma in „%1“ ist mehrdeutig. Schreiben Sie in einer Formel Dezimalzahlen mit Punkt, und setzen Sie ein Leerzeichen nach einem Komma, das zwei Werte trennt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; adds or compares a length and something else. A unit may be missing.</source>
        <translation>„%1“ addiert oder vergleicht eine Länge und etwas anderes. Vielleicht fehlt eine Einheit.</translation>
    </message>
    <message>
        <source>The formula &quot;%1&quot; ends too early.</source>
        <translation>Die Formel „%1“ endet zu früh.</translation>
    </message>
    <message>
        <source>The formula &quot;%1&quot; cannot be read from &quot;%2&quot; on.</source>
        <translation>Die Formel „%1“ ist ab „%2“ nicht lesbar.</translation>
    </message>
    <message>
        <source>This variable is circular: it depends on itself, by %1.</source>
        <translation>Diese Variable ist zirkulär: Sie hängt von sich selbst ab, über %1.</translation>
    </message>
    <message>
        <source>There is no variable &quot;%1&quot;: this section has none.</source>
        <translation>Es gibt keine Variable „%1“: Dieser Querschnitt hat keine Variablen.</translation>
    </message>
    <message>
        <source>There is no variable &quot;%1&quot;. The nearest is &quot;%2&quot;.</source>
        <translation>Es gibt keine Variable „%1“. Am ähnlichsten ist „%2“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no value: it divides by zero, or takes the root of a negative number.</source>
        <translation>„%1“ hat keinen Wert: Es wird durch null geteilt oder die Wurzel einer negativen Zahl gezogen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; comes to zero, but this must be above zero.</source>
        <translation>„%1“ ergibt null, der Wert muss aber größer als null sein.</translation>
    </message>
    <message>
        <source>This length does not hold the value of its formula, &quot;%1&quot;.</source>
        <translation>Diese Länge hat nicht den Wert ihrer Formel, „%1“.</translation>
    </message>
    <message>
        <source>This has a formula, but is no length of the section.</source>
        <translation>Dies hat eine Formel, ist aber keine Länge des Querschnitts.</translation>
    </message>
    <message>
        <source>A name is needed.</source>
        <translation>Ein Name ist erforderlich.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; must be one short line, with no space at either end.</source>
        <translation>Der Name „%1“ muss eine kurze Zeile sein, ohne Leerzeichen am Anfang oder Ende.</translation>
    </message>
    <message>
        <source>A variable&apos;s name is made of the letters a to z, digits and underscores, and does not start with a digit.</source>
        <translation>Der Name einer Variablen besteht aus den Buchstaben a bis z, Ziffern und Unterstrichen und beginnt nicht mit einer Ziffer.</translation>
    </message>
    <message>
        <source>Two variables are named &quot;%1&quot;.</source>
        <translation>Zwei Variablen heißen „%1“.</translation>
    </message>
    <message>
        <source>Two layers are named &quot;%1&quot;.</source>
        <translation>Zwei Lagen heißen „%1“.</translation>
    </message>
    <message>
        <source>The layer &quot;%1&quot; needs a metal, a dielectric or both.</source>
        <translation>Die Lage „%1“ braucht ein Metall, ein Dielektrikum oder beides.</translation>
    </message>
    <message>
        <source>There is no layer &quot;%1&quot;: the stack is empty.</source>
        <translation>Es gibt keine Lage „%1“: Der Lagenaufbau ist leer.</translation>
    </message>
    <message>
        <source>There is no layer &quot;%1&quot;. The nearest is &quot;%2&quot;.</source>
        <translation>Es gibt keine Lage „%1“. Am ähnlichsten ist „%2“.</translation>
    </message>
    <message>
        <source>The layer &quot;%1&quot; has no metal for a trace.</source>
        <translation>Die Lage „%1“ hat kein Metall für eine Leiterbahn.</translation>
    </message>
    <message>
        <source>A shape is of either a metal or a dielectric.</source>
        <translation>Eine Form besteht entweder aus einem Metall oder aus einem Dielektrikum.</translation>
    </message>
    <message>
        <source>A dielectric cannot be on a net.</source>
        <translation>Ein Dielektrikum kann zu keinem Netz gehören.</translation>
    </message>
    <message>
        <source>Only a trace has a top and sides, so a shape takes no plating and no top roughness. Draw its plating as a larger shape after it, on the same net.</source>
        <translation>Nur eine Leiterbahn hat Oberseite und Flanken, eine Form hat daher weder Beschichtung noch Rauheit oben. Zeichnen Sie ihre Beschichtung als größere Form dahinter, im selben Netz.</translation>
    </message>
    <message>
        <source>There are %1 nets besides the ground. The limit is %2, and &quot;%3&quot; is the first beyond it.</source>
        <translation>Es gibt %1 Netze außer der Masse. Die Grenze ist %2, und „%3“ ist das erste darüber.</translation>
    </message>
    <message>
        <source>Name one net, or the two nets of a pair.</source>
        <translation>Nennen Sie ein Netz oder die beiden Netze eines Paars.</translation>
    </message>
    <message>
        <source>No signal is on the net &quot;%1&quot;.</source>
        <translation>Im Netz „%1“ liegt kein Signal.</translation>
    </message>
    <message>
        <source>%1 has no top face: it is %2 wide, and each wall leans in by %3.</source>
        <translation>%1 hat keine Oberseite: Die Breite ist %2, und jede Flanke neigt sich um %3 nach innen.</translation>
    </message>
    <message>
        <source>The traces on &quot;%1&quot; are sloped or plated, so they must face their cover.</source>
        <translation>Die Leiterbahnen auf „%1“ sind schräg oder beschichtet und müssen daher ihrer Deckschicht zugewandt sein.</translation>
    </message>
    <message>
        <source>%1 has no wall: its inner diameter must be less than its diameter.</source>
        <translation>%1 hat keine Wand: Der Innendurchmesser muss kleiner sein als der Durchmesser.</translation>
    </message>
    <message>
        <source>The outline of %1 crosses itself.</source>
        <translation>Der Umriss von %1 schneidet sich selbst.</translation>
    </message>
    <message>
        <source>%1 has no area. It needs three corners that are not in line.</source>
        <translation>%1 hat keine Fläche. Nötig sind drei Ecken, die nicht auf einer Linie liegen.</translation>
    </message>
    <message>
        <source>%1 touches %2, but they are on different nets.</source>
        <translation>%1 berührt %2, sie gehören aber zu verschiedenen Netzen.</translation>
    </message>
    <message>
        <source>%1 ties nothing: it must cross two pieces of ground.</source>
        <translation>%1 verbindet nichts: Es muss zwei Massestücke kreuzen.</translation>
    </message>
    <message>
        <source>%1 runs through %2.</source>
        <translation>%1 läuft durch %2.</translation>
    </message>
    <message>
        <source>There is no layer for it to coat.</source>
        <translation>Es gibt keine Lage, die sie bedecken könnte.</translation>
    </message>
    <message>
        <source>There is no signal. Add a trace or a metal shape on a net other than &quot;ground&quot;.</source>
        <translation>Es gibt kein Signal. Fügen Sie eine Leiterbahn oder eine Metallform in einem anderen Netz als &quot;ground&quot; hinzu.</translation>
    </message>
    <message>
        <source>There is no ground. Put the return on the net &quot;ground&quot;.</source>
        <translation>Es gibt keine Masse. Legen Sie den Rückleiter in das Netz &quot;ground&quot;.</translation>
    </message>
    <message>
        <source>The plating fills this space, so that two conductors touch.</source>
        <translation>Die Beschichtung füllt diesen Zwischenraum, sodass sich zwei Leiter berühren.</translation>
    </message>
    <message>
        <source>This reaches %1 above the strip, but the upper plane is only %2 above it.</source>
        <translation>Dies reicht %1 über den Streifen, die obere Massefläche liegt aber nur %2 darüber.</translation>
    </message>
    <message>
        <source>The vias lie %1 beyond the edge of the metal that they tie.</source>
        <translation>Die Vias liegen %1 außerhalb des Metalls, das sie verbinden.</translation>
    </message>
    <message>
        <source>A %1 line has metal under its substrate, and so takes no backing.</source>
        <translation>Eine Leitung vom Typ %1 hat Metall unter dem Substrat und daher keine Unterlage.</translation>
    </message>
    <message>
        <source>%1 is more than the height, %2. Make them equal for no groove.</source>
        <translation>%1 ist mehr als die Höhe, %2. Bei gleichen Werten entfällt die Nut.</translation>
    </message>
    <message>
        <source>Via offset</source>
        <translation>Via-Abstand</translation>
    </message>
    <message>
        <source>A free section has no line type.</source>
        <translation>Ein freier Querschnitt hat keinen Leitungstyp.</translation>
    </message>
    <message>
        <source>A magnetic resonance needs its frequency, its damping and the permeability above it.</source>
        <translation>Eine magnetische Resonanz braucht ihre Frequenz, ihren Dämpfungsgrad und die Permeabilität darüber.</translation>
    </message>
    <message>
        <source>%1 is more than the permeability below the resonance, %2. Such a metal would give out energy.</source>
        <translation>%1 ist mehr als die Permeabilität unterhalb der Resonanz, %2. Ein solches Metall gäbe Energie ab.</translation>
    </message>
    <message>
        <source>The gradient model takes an RMS roughness, not Huray&apos;s nodules.</source>
        <translation>Das Gradientenmodell verwendet eine RMS-Rauheit, nicht Hurays Kugeln.</translation>
    </message>
    <message>
        <source>Thickness on metal</source>
        <translation>Dicke auf Metall</translation>
    </message>
    <message>
        <source>Top roughness</source>
        <translation>Rauheit oben</translation>
    </message>
    <message>
        <source>Permeability</source>
        <translation>Permeabilität</translation>
    </message>
    <message>
        <source>Resonance</source>
        <translation>Resonanz</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Dämpfungsgrad</translation>
    </message>
    <message>
        <source>Permeability above</source>
        <translation>Permeabilität darüber</translation>
    </message>
    <message>
        <source>Penetration depth</source>
        <translation>Eindringtiefe</translation>
    </message>
    <message>
        <source>Permittivity in plane</source>
        <translation>Permittivität längs</translation>
    </message>
    <message>
        <source>Centre x</source>
        <translation>Mitte x</translation>
    </message>
    <message>
        <source>Centre y</source>
        <translation>Mitte y</translation>
    </message>
    <message>
        <source>This free section has no such key. The nearest is &quot;%1&quot;.</source>
        <translation>Dieser freie Querschnitt hat keinen solchen Schlüssel. Am ähnlichsten ist „%1“.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Trace %1</source>
        <translation>Leiterbahn %1</translation>
    </message>
    <message>
        <source>Shape %1</source>
        <translation>Form %1</translation>
    </message>
    <message>
        <source>Via %1</source>
        <translation>Via %1</translation>
    </message>
    <message>
        <source>%1, metal</source>
        <translation>%1, Metall</translation>
    </message>
    <message>
        <source>%1, dielectric</source>
        <translation>%1, Dielektrikum</translation>
    </message>
    <message>
        <source>Metal</source>
        <translation>Metall</translation>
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
        <source>Cover</source>
        <translation>Deckschicht</translation>
    </message>
    <message>
        <source>Bottom cover</source>
        <translation>Untere Deckschicht</translation>
    </message>
    <message>
        <source>Backing</source>
        <translation>Unterlage</translation>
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
        <source>Overcoat %1</source>
        <translation>Überzug %1</translation>
    </message>
    <message>
        <source>%1, plating %2</source>
        <translation>%1, Beschichtung %2</translation>
    </message>
    <message>
        <source>%1, corner %2</source>
        <translation>%1, Ecke %2</translation>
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
        <source>Strip %1</source>
        <translation>Streifen %1</translation>
    </message>
    <message>
        <source>Strip</source>
        <translation>Streifen</translation>
    </message>
    <message>
        <source>Lower plane</source>
        <translation>Untere Massefläche</translation>
    </message>
    <message>
        <source>Back metal</source>
        <translation>Rückseite</translation>
    </message>
    <message>
        <source>Upper plane</source>
        <translation>Obere Massefläche</translation>
    </message>
    <message>
        <source>An overcoat goes over a cover, and there is none.</source>
        <translation>Ein Überzug liegt auf einer Deckschicht, und es gibt keine.</translation>
    </message>
    <message>
        <source>There are %1 of these, which is more than the limit of %2.</source>
        <translation>Davon gibt es %1, mehr als die Grenze von %2.</translation>
    </message>
    <message>
        <source>There is no dispersion model for this line, so its results are quasi-static. A single microstrip and a single CPW without back metal have one, and a full-wave solution serves every line.</source>
        <translation>Für diese Leitung gibt es kein Dispersionsmodell, die Ergebnisse sind daher quasistatisch. Eine einzelne Mikrostreifenleitung und eine einzelne CPW ohne Rückseitenmetall haben eines, und eine Vollwellenlösung gilt für jede Leitung.</translation>
    </message>
    <message>
        <source>The dispersion correction is an estimate here: it was derived for bare metal on one insulating, isotropic substrate.</source>
        <translation>Die Dispersionskorrektur ist hier eine Schätzung: Sie wurde für blankes Metall auf einem isolierenden, isotropen Substrat hergeleitet.</translation>
    </message>
    <message>
        <source>The dispersion correction is an estimate here: it was derived for metal without kinetic inductance.</source>
        <translation>Die Dispersionskorrektur ist hier eine Schätzung: Sie wurde für Metall ohne kinetische Induktivität hergeleitet.</translation>
    </message>
    <message>
        <source>This section has several nets. Choose one net, or two as a pair, to be the line.</source>
        <translation>Dieser Querschnitt hat mehrere Netze. Wählen Sie ein Netz, oder zwei als Paar, als die Leitung.</translation>
    </message>
    <message>
        <source>Air</source>
        <translation>Luft</translation>
    </message>
    <message>
        <source>plating</source>
        <translation>eine Beschichtung</translation>
    </message>
    <message>
        <source>magnetic metal</source>
        <translation>magnetisches Metall</translation>
    </message>
    <message>
        <source>a superconductor</source>
        <translation>einen Supraleiter</translation>
    </message>
    <message>
        <source>a different roughness on the top of the metal</source>
        <translation>eine andere Rauheit auf der Oberseite des Metalls</translation>
    </message>
    <message>
        <source>a different permittivity along the layers</source>
        <translation>eine andere Permittivität längs der Lagen</translation>
    </message>
    <message>
        <source>Finite elements</source>
        <translation>Finite Elemente</translation>
    </message>
    <message>
        <source>%1, full wave</source>
        <translation>%1, Vollwelle</translation>
    </message>
    <message>
        <source>a backing</source>
        <translation>eine Unterlage</translation>
    </message>
    <message>
        <source>This method (%1) cannot represent %2. Use the filament method.</source>
        <translation>Dieses Verfahren (%1) kann %2 nicht darstellen. Verwenden Sie das Filamentverfahren.</translation>
    </message>
    <message>
        <source>%1 is given by the formula &quot;%2&quot;, which a value takes the place of. To move all that depends on a variable, vary the variable.</source>
        <translation>%1 ergibt sich aus der Formel „%2“, an deren Stelle ein Wert tritt. Um alles zu bewegen, was von einer Variablen abhängt, variieren Sie die Variable.</translation>
    </message>
    <message>
        <source>Above %1 dispersion can put this quasi-TEM result off by 2% in effective permittivity or 5% in loss. A full-wave solution includes it.</source>
        <translation>Oberhalb von %1 kann die Dispersion dieses Quasi-TEM-Ergebnis um 2 % in der effektiven Permittivität oder 5 % in der Dämpfung verfälschen. Eine Vollwellenlösung berücksichtigt sie.</translation>
    </message>
    <message>
        <source>Above %1 radiation into the dielectric can add over 5% to the loss. A full-wave solution includes it.</source>
        <translation>Oberhalb von %1 kann Abstrahlung ins Dielektrikum die Dämpfung um über 5 % erhöhen. Eine Vollwellenlösung berücksichtigt sie.</translation>
    </message>
    <message>
        <source>Above %1 eddy currents in the conducting substrate start to add to the loss. A full-wave solution includes them.</source>
        <translation>Oberhalb von %1 beginnen Wirbelströme im leitenden Substrat, die Dämpfung zu erhöhen. Eine Vollwellenlösung berücksichtigt sie.</translation>
    </message>
    <message>
        <source>Above about %1 half a wave fits across the line, so a higher mode can travel too: a transverse resonance. These results are for the lowest mode alone.</source>
        <translation>Oberhalb von etwa %1 passt eine halbe Welle quer über die Leitung, sodass auch ein höherer Mode laufen kann: eine Querresonanz. Diese Ergebnisse gelten nur für den niedrigsten Mode.</translation>
    </message>
    <message>
        <source>Near %1 the space under the side grounds resonates, and a higher mode can travel there. Vias nearer to the gaps raise that frequency.</source>
        <translation>Nahe %1 gerät der Raum unter den Seitenmassen in Resonanz, und dort kann ein höherer Mode laufen. Vias näher an den Spalten erhöhen diese Frequenz.</translation>
    </message>
    <message>
        <source>Above %1 the substrate is over a quarter of a wavelength thick, so the line can leak into surface waves.</source>
        <translation>Oberhalb von %1 ist das Substrat dicker als eine Viertelwellenlänge, sodass die Leitung in Oberflächenwellen abstrahlen kann.</translation>
    </message>
    <message>
        <source>A roughness of %1 is over a quarter of the metal&apos;s thickness, %2. That is outside the range of the roughness model.</source>
        <translation>Eine Rauheit von %1 ist mehr als ein Viertel der Metalldicke, %2. Das liegt außerhalb des Bereichs des Rauheitsmodells.</translation>
    </message>
    <message>
        <source>A roughness of %1 is over a quarter of the distance to the ground, %2. That is outside the range of the roughness model.</source>
        <translation>Eine Rauheit von %1 ist mehr als ein Viertel des Abstands zur Masse, %2. Das liegt außerhalb des Bereichs des Rauheitsmodells.</translation>
    </message>
    <message>
        <source>Above %1 Hammerstad&apos;s roughness model has saturated: it can at most double the metal&apos;s loss, so the loss may be too low. The gradient model has no such limit.</source>
        <translation>Oberhalb von %1 ist Hammerstads Rauheitsmodell gesättigt: Es kann die Verluste des Metalls höchstens verdoppeln, die Dämpfung kann daher zu niedrig sein. Das Gradientenmodell hat keine solche Grenze.</translation>
    </message>
    <message>
        <source>Above %1 Huray&apos;s roughness model has saturated: the skin depth is far below the nodules&apos; radius, so the loss may be too low. The gradient model has no such limit.</source>
        <translation>Oberhalb von %1 ist Hurays Rauheitsmodell gesättigt: Die Skintiefe liegt weit unter dem Kugelradius, die Dämpfung kann daher zu niedrig sein. Das Gradientenmodell hat keine solche Grenze.</translation>
    </message>
    <message>
        <source>Above %1 the wideband Debye model nears the end of its range, and its loss tangent falls away. Give the dielectric&apos;s values at a higher frequency.</source>
        <translation>Oberhalb von %1 nähert sich das breitbandige Debye-Modell dem Ende seines Bereichs, und sein Verlustfaktor fällt ab. Geben Sie die Werte des Dielektrikums bei einer höheren Frequenz an.</translation>
    </message>
    <message>
        <source>Near %1 a resonance between the grounds crosses the line&apos;s mode, and from %2 no single mode may be the line. Vias nearer to the signals raise that frequency.</source>
        <translation>Nahe %1 kreuzt eine Resonanz zwischen den Massen die Mode der Leitung, und ab %2 entspricht womöglich keine einzelne Mode der Leitung. Vias näher an den Signalen erhöhen diese Frequenz.</translation>
    </message>
    <message>
        <source>Near %1 a transverse mode of the strip crosses the line&apos;s mode, and from %2 no single mode may be the line. A narrower line raises that frequency.</source>
        <translation>Nahe %1 kreuzt eine Quermode des Streifens die Mode der Leitung, und ab %2 entspricht womöglich keine einzelne Mode der Leitung. Eine schmalere Leitung erhöht diese Frequenz.</translation>
    </message>
    <message>
        <source>Near %1 a surface wave of the substrate crosses the line&apos;s mode, and from %2 no single mode may be the line. A thinner substrate raises that frequency.</source>
        <translation>Nahe %1 kreuzt eine Oberflächenwelle des Substrats die Mode der Leitung, und ab %2 entspricht womöglich keine einzelne Mode der Leitung. Ein dünneres Substrat erhöht diese Frequenz.</translation>
    </message>
    <message>
        <source>Above %1 no single mode is the line: a resonance between the grounds takes part of its wave. The results are those of the strongest mode.</source>
        <translation>Oberhalb von %1 entspricht keine einzelne Mode der Leitung: Eine Resonanz zwischen den Massen übernimmt einen Teil ihrer Welle. Die Ergebnisse gelten für die stärkste Mode.</translation>
    </message>
    <message>
        <source>Above %1 no single mode is the line: a transverse mode takes part of its wave. The results are those of the strongest mode.</source>
        <translation>Oberhalb von %1 entspricht keine einzelne Mode der Leitung: Eine Quermode übernimmt einen Teil ihrer Welle. Die Ergebnisse gelten für die stärkste Mode.</translation>
    </message>
    <message>
        <source>Above %1 no single mode is the line: a surface wave takes part of its wave. The results are those of the strongest mode.</source>
        <translation>Oberhalb von %1 entspricht keine einzelne Mode der Leitung: Eine Oberflächenwelle übernimmt einen Teil ihrer Welle. Die Ergebnisse gelten für die stärkste Mode.</translation>
    </message>
    <message>
        <source>Above %1 no single mode is the line: its wave spreads over several. The results are those of the strongest mode.</source>
        <translation>Oberhalb von %1 entspricht keine einzelne Mode der Leitung: Ihre Welle verteilt sich auf mehrere. Die Ergebnisse gelten für die stärkste Mode.</translation>
    </message>
    <message>
        <source>Above %1 the line&apos;s mode changes too fast to be followed closely, as it does where another mode crosses it.</source>
        <translation>Oberhalb von %1 ändert sich die Mode der Leitung zu schnell, um ihr genau zu folgen, wie dort, wo eine andere Mode sie kreuzt.</translation>
    </message>
    <message>
        <source>Above %1 the metal is so resistive that the line drives a wave outside its ground, and the results depend on its surroundings.</source>
        <translation>Oberhalb von %1 ist der Widerstand des Metalls so hoch, dass die Leitung eine Welle außerhalb ihrer Masse anregt, und die Ergebnisse hängen von ihrer Umgebung ab.</translation>
    </message>
    <message>
        <source>The full-wave solution ends at %1, where the line carries many modes. The results above it only keep the correction found there: do not rely on them.</source>
        <translation>Die Vollwellenlösung endet bei %1, wo die Leitung viele Moden führt. Die Ergebnisse darüber behalten nur die dort gefundene Korrektur bei: Verlassen Sie sich nicht auf sie.</translation>
    </message>
    <message>
        <source>The full-wave solution ties the separate pieces of each net together, as closely spaced air bridges would.</source>
        <translation>Die Vollwellenlösung verbindet die getrennten Teile jedes Netzes, wie es dicht gesetzte Luftbrücken täten.</translation>
    </message>
    <message>
        <source>Below %1 the full-wave correction fades out, and so leaves out any return current in the conducting substrate, which would depend on its width.</source>
        <translation>Unterhalb von %1 klingt die Vollwellenkorrektur aus und lässt daher Rückstrom im leitfähigen Substrat weg, der von dessen Breite abhinge.</translation>
    </message>
    <message>
        <source>A line in air is TEM, and needs no full-wave correction.</source>
        <translation>Eine Leitung in Luft ist TEM und braucht keine Vollwellenkorrektur.</translation>
    </message>
    <message>
        <source>Narrow ground metal (%1) puts Z0 %2 above that with wide metal. If it is meant to be wide, clear its width.</source>
        <translation>Durch schmales Massemetall (%1) liegt Z0 um %2 über dem Wert mit breitem Metall. Soll es breit sein, leeren Sie seine Breite.</translation>
    </message>
    <message>
        <source>Narrow ground metal (%1) puts Z0 %2 below that with wide metal. If it is meant to be wide, clear its width.</source>
        <translation>Durch schmales Massemetall (%1) liegt Z0 um %2 unter dem Wert mit breitem Metall. Soll es breit sein, leeren Sie seine Breite.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>Dielectric thickness</source>
        <translation>Dicke des Dielektrikums</translation>
    </message>
    <message>
        <source>Dielectric permittivity</source>
        <translation>Permittivität des Dielektrikums</translation>
    </message>
    <message>
        <source>Dielectric loss tangent</source>
        <translation>Verlustfaktor des Dielektrikums</translation>
    </message>
    <message>
        <source>Dielectrics hold at</source>
        <translation>Dielektrika gelten bei</translation>
    </message>
    <message>
        <source>every frequency</source>
        <translation>jeder Frequenz</translation>
    </message>
    <message>
        <source>With a frequency, the permittivity falls as the frequency rises, as in a real laminate.</source>
        <translation>Mit einer Frequenz sinkt die Permittivität bei steigender Frequenz, wie in einem echten Laminat.</translation>
    </message>
    <message>
        <source>Permittivity between traces</source>
        <translation>Permittivität zwischen Bahnen</translation>
    </message>
    <message>
        <source>as the prepreg</source>
        <translation>wie das Prepreg</translation>
    </message>
    <message>
        <source>An inner copper layer is filled by the prepreg beside it. Pure resin has less.</source>
        <translation>Eine innere Kupferlage wird vom Prepreg daneben gefüllt. Reines Harz hat weniger.</translation>
    </message>
    <message>
        <source>Mask thickness</source>
        <translation>Dicke des Lacks</translation>
    </message>
    <message>
        <source>Mask over copper</source>
        <translation>Lack über Kupfer</translation>
    </message>
    <message>
        <source>as elsewhere</source>
        <translation>wie sonst</translation>
    </message>
    <message>
        <source>Mask permittivity</source>
        <translation>Permittivität des Lacks</translation>
    </message>
    <message>
        <source>Mask loss tangent</source>
        <translation>Verlustfaktor des Lacks</translation>
    </message>
    <message>
        <source>Metal thickness</source>
        <translation>Metalldicke</translation>
    </message>
    <message>
        <source>Metal conductivity</source>
        <translation>Leitfähigkeit des Metalls</translation>
    </message>
    <message>
        <source>Etch undercut</source>
        <translation>Unterätzung</translation>
    </message>
    <message>
        <source>upright walls</source>
        <translation>senkrechte Flanken</translation>
    </message>
    <message>
        <source>How far each wall leans in from the foot of a trace to its top.</source>
        <translation>Wie weit jede Flanke vom Fuß einer Leiterbahn bis zu ihrer Oberseite einrückt.</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Rauheit</translation>
    </message>
    <message>
        <source>smooth</source>
        <translation>glatt</translation>
    </message>
    <message>
        <source>The RMS height. Real foil is rough, and loses more.</source>
        <translation>Die RMS-Höhe. Echte Folie ist rau und dämpft stärker.</translation>
    </message>
    <message>
        <source>Finish on the traces</source>
        <translation>Oberfläche der Bahnen</translation>
    </message>
    <message>
        <source>It plates the outer traces. If your fab leaves the copper under the mask bare, as most do, choose none.</source>
        <translation>Sie beschichtet die äußeren Leiterbahnen. Lässt Ihr Hersteller das Kupfer unter dem Lack blank, wie die meisten, wählen Sie „keine“.</translation>
    </message>
    <message>
        <source>Substrate thickness</source>
        <translation>Substratdicke</translation>
    </message>
    <message>
        <source>Substrate permittivity</source>
        <translation>Permittivität des Substrats</translation>
    </message>
    <message>
        <source>Substrate conductivity</source>
        <translation>Leitfähigkeit des Substrats</translation>
    </message>
    <message>
        <source>There is no such assumption. The nearest is “%1”.</source>
        <translation>Diese Annahme gibt es nicht. Am nächsten liegt „%1“.</translation>
    </message>
    <message>
        <source>An assumption is changed as KEY=VALUE.</source>
        <translation>Eine Annahme wird als KEY=VALUE geändert.</translation>
    </message>
    <message>
        <source>This stack has nothing that it applies to.</source>
        <translation>Dieser Lagenaufbau hat nichts, wofür das gilt.</translation>
    </message>
    <message>
        <source>There is no finish “%1”. The finishes are none, %2.</source>
        <translation>Es gibt keine Oberfläche „%1“. Zur Wahl stehen none, %2.</translation>
    </message>
    <message>
        <source>This length must be from %1 to %2.</source>
        <translation>Diese Länge muss zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>An impedance table needs a stack with a metal layer.</source>
        <translation>Eine Impedanztabelle braucht einen Lagenaufbau mit einer Metalllage.</translation>
    </message>
    <message>
        <source>There is no metal layer “%1”. The metal layers are %2.</source>
        <translation>Es gibt keine Metalllage „%1“. Die Metalllagen sind %2.</translation>
    </message>
    <message>
        <source>Every metal layer is a plane, so none is left for signals.</source>
        <translation>Jede Metalllage ist eine Massefläche, daher bleibt keine für Signale.</translation>
    </message>
    <message>
        <source>A table takes from 1 to %1 targets.</source>
        <translation>Eine Tabelle nimmt 1 bis %1 Ziele auf.</translation>
    </message>
    <message>
        <source>A tolerance of thickness or permittivity must be from 0% to 50%.</source>
        <translation>Eine Toleranz der Dicke oder Permittivität muss zwischen 0% und 50% liegen.</translation>
    </message>
    <message>
        <source>%1 coplanar pair</source>
        <translation>%1 koplanares Paar</translation>
    </message>
    <message>
        <source>%1 coplanar</source>
        <translation>%1 koplanar</translation>
    </message>
    <message>
        <source>%1 pair</source>
        <translation>%1 Paar</translation>
    </message>
    <message>
        <source>%1 single</source>
        <translation>%1 einzeln</translation>
    </message>
    <message>
        <source>KiCad has only %1 copper layers.</source>
        <translation>KiCad hat nur %1 Kupferlagen.</translation>
    </message>
    <message>
        <source>Controlled impedances from Linewright. Paste these rules into Board Setup &gt; Design Rules &gt; Custom Rules.</source>
        <translation>Kontrollierte Impedanzen aus Linewright. Fügen Sie diese Regeln unter Platinenkonfiguration &gt; Designregeln &gt; Benutzerdefinierte Regeln ein.</translation>
    </message>
    <message>
        <source>They apply to the net classes %1.</source>
        <translation>Sie gelten für die Netzklassen %1.</translation>
    </message>
    <message>
        <source>Linewright never writes into a board, its project or its stack-up. Choose another name.</source>
        <translation>Linewright schreibt nie in eine Leiterplatte, ihr Projekt oder ihren Lagenaufbau. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>This file holds rules of your own, which would be lost. Choose another name, and paste the new rules into it.</source>
        <translation>Diese Datei enthält eigene Regeln, die verloren gingen. Wählen Sie einen anderen Namen und fügen Sie die neuen Regeln dann dort ein.</translation>
    </message>
    <message>
        <source>No width reaches it with a gap of %1: %2 gives %3.</source>
        <translation>Mit einem Abstand von %1 erreicht es keine Breite: %2 ergibt %3.</translation>
    </message>
    <message>
        <source>No width reaches it: %1 gives %2.</source>
        <translation>Keine Breite erreicht es: %1 ergibt %2.</translation>
    </message>
    <message>
        <source>It needs a width of %1. The fab&apos;s smallest, %2, gives %3.</source>
        <translation>Nötig ist eine Breite von %1. Die kleinste des Herstellers, %2, ergibt %3.</translation>
    </message>
    <message>
        <source>It has no return: mark a plane, or give it side grounds.</source>
        <translation>Es fehlt ein Rückleiter: Kennzeichnen Sie eine Massefläche oder fügen Sie Seitenmassen hinzu.</translation>
    </message>
    <message>
        <source>No dielectric lies between the layer and its plane.</source>
        <translation>Zwischen der Lage und ihrer Massefläche liegt kein Dielektrikum.</translation>
    </message>
    <message>
        <source>Its gap of %1 is below the fab&apos;s smallest, %2.</source>
        <translation>Der Abstand von %1 liegt unter dem kleinsten des Herstellers, %2.</translation>
    </message>
    <message>
        <source>At the fab&apos;s smallest width, %1, no gap gives more than %2.</source>
        <translation>Bei der kleinsten Breite des Herstellers, %1, ergibt kein Abstand mehr als %2.</translation>
    </message>
    <message>
        <source>Within the width&apos;s tolerance, a trace or a gap vanishes.</source>
        <translation>Innerhalb der Breitentoleranz verschwindet eine Leiterbahn oder ein Spalt.</translation>
    </message>
    <message>
        <source>At %1 it is %2, as the dielectrics conduct or disperse.</source>
        <translation>Bei %1 sind es %2, weil die Dielektrika leiten oder dispersiv sind.</translation>
    </message>
    <message>
        <source>The grid is too coarse to come nearer than %1.</source>
        <translation>Das Raster ist zu grob, um näher als %1 zu kommen.</translation>
    </message>
    <message>
        <source>This is KiCad&apos;s default stack-up, not the one that a fab will build, so widths from it will be wrong. Enter your fab&apos;s thicknesses and permittivities.</source>
        <translation>Dies ist KiCads vorgegebener Lagenaufbau, nicht der, den ein Hersteller fertigt; die Breiten daraus werden falsch sein. Tragen Sie die Dicken und Permittivitäten Ihres Herstellers ein.</translation>
    </message>
    <message>
        <source>Every dielectric still has KiCad&apos;s default permittivity of 4.5. Check it against your fab&apos;s stack-up.</source>
        <translation>Jedes Dielektrikum hat noch KiCads vorgegebene Permittivität von 4,5. Vergleichen Sie sie mit dem Lagenaufbau Ihres Herstellers.</translation>
    </message>
    <message>
        <source>The file gives no permittivity for %1, so widths will be wrong until you enter your fab&apos;s.</source>
        <translation>Die Datei nennt keine Permittivität für %1; die Breiten sind falsch, bis Sie die Ihres Herstellers eintragen.</translation>
    </message>
    <message>
        <source>The file gives no thickness for %1. Check it against your fab&apos;s stack-up.</source>
        <translation>Die Datei nennt keine Dicke für %1. Vergleichen Sie sie mit dem Lagenaufbau Ihres Herstellers.</translation>
    </message>
    <message>
        <source>The finish is taken to coat the traces under the mask, which changes their width and loss. Most fabs leave them bare: then set the assumed finish to none.</source>
        <translation>Es wird angenommen, dass die Oberfläche auch die Leiterbahnen unter dem Lack bedeckt, was Breite und Dämpfung ändert. Die meisten Hersteller lassen sie blank: Setzen Sie die angenommene Oberfläche dann auf „keine“.</translation>
    </message>
    <message>
        <source>The lower bound must be below the upper.</source>
        <translation>Die untere Grenze muss unter der oberen liegen.</translation>
    </message>
    <message>
        <source>At %1 = %2: %3</source>
        <translation>Bei %1 = %2: %3</translation>
    </message>
    <message>
        <source>At %1 steps, with %2 from %3 to %4. At the first: %5</source>
        <translation>Bei %1 Schritten, mit %2 von %3 bis %4. Beim ersten: %5</translation>
    </message>
    <message>
        <source>A percentage of zero is nothing. Give this tolerance as an amount.</source>
        <translation>Ein Prozentsatz von null ist nichts. Geben Sie diese Toleranz als Betrag an.</translation>
    </message>
    <message>
        <source>The design itself has %1, which is outside the window of %2 to %3.</source>
        <translation>Der Entwurf selbst hat %1 und liegt damit außerhalb des Fensters von %2 bis %3.</translation>
    </message>
    <message>
        <source>From %1 up the bands are approximate: the full-wave correction varies too unevenly among the samples. The yield is not affected.</source>
        <translation>Ab %1 sind die Bänder Näherungen: Die Vollwellenkorrektur schwankt zu ungleichmäßig zwischen den Stichproben. Die Ausbeute ist nicht betroffen.</translation>
    </message>
    <message>
        <source>This cross-section has too many nets and too much detail for a full-wave solution. Leave out distant parts, or set dispersion to false.</source>
        <translation>Dieser Querschnitt hat zu viele Netze und Details für eine Vollwellenlösung. Lassen Sie entfernte Teile weg, oder setzen Sie dispersion auf false.</translation>
    </message>
    <message>
        <source>A full-wave solution needs the grounds tied, and nothing ties &quot;%1&quot; to &quot;%2&quot;. Add a row of vias with x between %3 and %4, clear of the signals.</source>
        <translation>Eine Vollwellenlösung braucht verbundene Massen, und nichts verbindet „%1“ mit „%2“. Fügen Sie abseits der Signale eine Via-Reihe mit x zwischen %3 und %4 hinzu.</translation>
    </message>
    <message>
        <source>The full-wave solution finds no mode that is this line. Lower frequencies.stop, or set dispersion to false.</source>
        <translation>Die Vollwellenlösung findet keine Mode, die dieser Leitung entspricht. Senken Sie frequencies.stop, oder setzen Sie dispersion auf false.</translation>
    </message>
    <message>
        <source>Crosstalk needs a net that is not driven.</source>
        <translation>Übersprechen braucht ein Netz, das nicht angeregt wird.</translation>
    </message>
    <message>
        <source>At %1 this length of line is not passive, so a transient simulation may grow without bound. Lower the band, or export a SPICE circuit.</source>
        <translation>Bei %1 ist diese Leitungslänge nicht passiv, sodass eine Transientensimulation unbegrenzt anwachsen kann. Senken Sie das Band, oder exportieren Sie eine SPICE-Schaltung.</translation>
    </message>
    <message>
        <source>The installed C++ headers have no place for this. The command line and the Python module take it.</source>
        <translation>Die installierten C++-Header haben dafür keinen Platz. Die Kommandozeile und das Python-Modul nehmen es an.</translation>
    </message>
    <message>
        <source>This is not one of its values.</source>
        <translation>Dies ist keiner der möglichen Werte.</translation>
    </message>
    <message>
        <source>The cover now coats the first layer.</source>
        <translation>Die Deckschicht liegt jetzt auf der ersten Lage.</translation>
    </message>
    <message>
        <source>The net &quot;floating&quot; is reserved in format 3 for metal that is tied to nothing, which this version cannot solve. Rename the net.</source>
        <translation>Das Netz „floating“ ist in Format 3 für potentialfreies Metall reserviert, das diese Version nicht berechnen kann. Benennen Sie das Netz um.</translation>
    </message>
    <message>
        <source>The set-up &quot;%1&quot; is not one that could be run, and was left out of the file. %2</source>
        <translation>Die Einstellungen „%1“ ließen sich nicht ausführen und wurden nicht in die Datei geschrieben. %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; calls an unknown function. There are min, max, abs, sqrt, sin, cos and tan.</source>
        <translation>„%1“ ruft eine unbekannte Funktion auf. Es gibt min, max, abs, sqrt, sin, cos und tan.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes the sine, cosine or tangent of a length.</source>
        <translation>„%1“ bildet Sinus, Kosinus oder Tangens einer Länge.</translation>
    </message>
    <message>
        <source>several nets that are no symmetric pair</source>
        <translation>mehrere Netze, die kein symmetrisches Paar bilden,</translation>
    </message>
    <message>
        <source>this arrangement of metal</source>
        <translation>diese Anordnung des Metalls</translation>
    </message>
    <message>
        <source>a property of these materials</source>
        <translation>eine Eigenschaft dieser Materialien</translation>
    </message>
    <message>
        <source>a trench or another shape of dielectric</source>
        <translation>einen Graben oder eine andere dielektrische Form</translation>
    </message>
    <message>
        <source>a dielectric behind a plane</source>
        <translation>ein Dielektrikum hinter einer Massefläche</translation>
    </message>
    <message>
        <source>a pair</source>
        <translation>ein Paar</translation>
    </message>
    <message>
        <source>a cover</source>
        <translation>eine Deckschicht</translation>
    </message>
    <message>
        <source>layers</source>
        <translation>Schichten</translation>
    </message>
    <message>
        <source>sloping walls or a plane with two equal strips</source>
        <translation>schräge Flanken oder eine Massefläche bei zwei gleichen Streifen</translation>
    </message>
    <message>
        <source>sloping walls</source>
        <translation>schräge Flanken</translation>
    </message>
    <message>
        <source>The fills are %1 thick, but their layer is only %2.</source>
        <translation>Die Füllungen sind %1 dick, ihre Lage aber nur %2.</translation>
    </message>
    <message>
        <source>%1, fill %2</source>
        <translation>%1, Füllung %2</translation>
    </message>
    <message>
        <source>The parts of this design are not those that its line type draws.</source>
        <translation>Die Teile dieses Entwurfs sind nicht die, die sein Leitungstyp zeichnet.</translation>
    </message>
    <message>
        <source>Groove offset</source>
        <translation>Nutversatz</translation>
    </message>
    <message>
        <source>Groove flat</source>
        <translation>Nutplateau</translation>
    </message>
    <message>
        <source>Trench</source>
        <translation>Graben</translation>
    </message>
    <message>
        <source>The groove&apos;s mouth runs past the edge of the back metal, which is %1 wide.</source>
        <translation>Die Öffnung der Nut reicht über den Rand des Rückseitenmetalls hinaus, das %1 breit ist.</translation>
    </message>
    <message>
        <source>%1 is deeper than the substrate, which is %2 thick.</source>
        <translation>%1 ist tiefer als das Substrat, das %2 dick ist.</translation>
    </message>
    <message>
        <source>Grounded coplanar strips</source>
        <translation>Koplanare Streifen über Masse</translation>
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
        <source>Conductance G</source>
        <translation>Leitwert G</translation>
    </message>
    <message>
        <source>Capacitance C</source>
        <translation>Kapazität C</translation>
    </message>
    <message>
        <source>Impedance Re Z₀</source>
        <translation>Impedanz Re Z₀</translation>
    </message>
    <message>
        <source>Reactance Im Z₀</source>
        <translation>Reaktanz Im Z₀</translation>
    </message>
    <message>
        <source>Attenuation α</source>
        <translation>Dämpfung α</translation>
    </message>
    <message>
        <source>Lossless impedance</source>
        <translation>Verlustlose Impedanz</translation>
    </message>
    <message>
        <source>Phase delay</source>
        <translation>Phasenlaufzeit</translation>
    </message>
    <message>
        <source>Conductor loss</source>
        <translation>Leiterverluste</translation>
    </message>
    <message>
        <source>Dielectric loss</source>
        <translation>Dielektrische Verluste</translation>
    </message>
    <message>
        <source>Radiation loss</source>
        <translation>Strahlungsverluste</translation>
    </message>
    <message>
        <source>Loss in the strip</source>
        <translation>Verluste im Streifen</translation>
    </message>
    <message>
        <source>Loss in the side grounds</source>
        <translation>Verluste in den Seitenmassen</translation>
    </message>
    <message>
        <source>Loss in the back metal</source>
        <translation>Verluste im Rückseitenmetall</translation>
    </message>
    <message>
        <source>Estimated error of R</source>
        <translation>Geschätzter Fehler von R</translation>
    </message>
    <message>
        <source>Estimated error of L</source>
        <translation>Geschätzter Fehler von L</translation>
    </message>
    <message>
        <source>Estimated error of G</source>
        <translation>Geschätzter Fehler von G</translation>
    </message>
    <message>
        <source>Estimated error of C</source>
        <translation>Geschätzter Fehler von C</translation>
    </message>
    <message>
        <source>Odd-mode impedance</source>
        <translation>Gegentaktimpedanz</translation>
    </message>
    <message>
        <source>Even-mode impedance</source>
        <translation>Gleichtaktimpedanz je Streifen</translation>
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
        <source>Effective permittivity, odd</source>
        <translation>Effektive Permittivität, Gegentakt</translation>
    </message>
    <message>
        <source>Effective permittivity, even</source>
        <translation>Effektive Permittivität, Gleichtakt</translation>
    </message>
    <message>
        <source>Attenuation, odd</source>
        <translation>Dämpfung, Gegentakt</translation>
    </message>
    <message>
        <source>Attenuation, even</source>
        <translation>Dämpfung, Gleichtakt</translation>
    </message>
    <message>
        <source>Im Zdiff, Im Zcomm</source>
        <translation>Im Zdiff, Im Zcomm</translation>
    </message>
    <message>
        <source>Zdiff, Zcomm</source>
        <translation>Zdiff, Zcomm</translation>
    </message>
    <message>
        <source>%1, differential for pairs</source>
        <translation>%1, bei Paaren differenziell</translation>
    </message>
    <message>
        <source>%1, common for pairs</source>
        <translation>%1, bei Paaren im Gleichtakt</translation>
    </message>
    <message>
        <source>Differential reactance</source>
        <translation>Differenzielle Reaktanz</translation>
    </message>
    <message>
        <source>Common reactance</source>
        <translation>Gleichtaktreaktanz</translation>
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
        <source>%1, lossless</source>
        <translation>%1, verlustlos</translation>
    </message>
    <message>
        <source>%1 needs a frequency.</source>
        <translation>%1 braucht eine Frequenz.</translation>
    </message>
    <message>
        <source>This takes the place of %1. Give one of them, not both.</source>
        <translation>Dies tritt an die Stelle von %1. Geben Sie nur eines von beiden an.</translation>
    </message>
    <message>
        <source>%1: the result steps past %2 near %3, and comes no closer than %4.</source>
        <translation>%1: Das Ergebnis springt nahe %3 über %2 hinweg und kommt nicht näher als %4.</translation>
    </message>
    <message>
        <source>A goal must be a number other than zero.</source>
        <translation>Ein Ziel muss eine Zahl ungleich null sein.</translation>
    </message>
</context>
<context>
    <name>lw::AssumedPage</name>
    <message>
        <source>These apply to the whole stack.</source>
        <translation>Diese gelten für den ganzen Lagenaufbau.</translation>
    </message>
    <message>
        <source>Assumed for %1:</source>
        <translation>Angenommen für %1:</translation>
    </message>
    <message>
        <source>differs by layer</source>
        <translation>je nach Lage</translation>
    </message>
    <message>
        <source>For %1.</source>
        <translation>Für %1.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>Change the finish</source>
        <translation>Oberfläche ändern</translation>
    </message>
</context>
<context>
    <name>lw::BodyPainter</name>
    <message>
        <source>|J| in A/mm² for 1 A at %1</source>
        <translation>|J| in A/mm² für 1 A bei %1</translation>
    </message>
</context>
<context>
    <name>lw::CautionBar</name>
    <message>
        <source>%1 is not overlaid. %2</source>
        <translation>%1 wird nicht überlagert. %2</translation>
    </message>
    <message>
        <source>Pin %1 is not shown. %2</source>
        <translation>Der angeheftete Entwurf %1 wird nicht gezeigt. %2</translation>
    </message>
    <message>
        <source>Cautions</source>
        <translation>Warnhinweise</translation>
    </message>
    <message>
        <source>Show fewer</source>
        <translation>Weniger anzeigen</translation>
    </message>
    <message>
        <source>Show all %1</source>
        <translation>Alle %1 anzeigen</translation>
    </message>
</context>
<context>
    <name>lw::CircuitPanel</name>
    <message>
        <source>Method: %1.</source>
        <translation>Verfahren: %1.</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Zahlen</translation>
    </message>
</context>
<context>
    <name>lw::ComparisonPanel</name>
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
    <message>
        <source>At %1. %2. A pair&apos;s Z₀ is differential, and its R, L and C are of one strip.</source>
        <translation>Bei %1. %2. Z₀ eines Paars ist differenziell, R, L und C gelten für einen Streifen.</translation>
    </message>
    <message>
        <source>At %1. %2. A pair&apos;s Z₀ is the common one, and its R, L and C are of one strip.</source>
        <translation>Bei %1. %2. Z₀ eines Paars ist die Gleichtaktimpedanz, R, L und C gelten für einen Streifen.</translation>
    </message>
</context>
<context>
    <name>lw::CrosstalkPanel</name>
    <message>
        <source>Each end of each net is terminated to ground.</source>
        <translation>Jedes Ende jedes Netzes ist gegen Masse abgeschlossen.</translation>
    </message>
    <message>
        <source>The aggressor&apos;s edge would be 1 V on a matched line.</source>
        <translation>Die Flanke des Störers hätte auf einer angepassten Leitung 1 V.</translation>
    </message>
    <message>
        <source>Near End</source>
        <translation>Nahes Ende</translation>
    </message>
    <message>
        <source>Far End</source>
        <translation>Fernes Ende</translation>
    </message>
    <message>
        <source>Aggressor</source>
        <translation>Störer</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Termination</source>
        <translation>Abschluss</translation>
    </message>
    <message>
        <source>Of a straight edge, from its start to its end</source>
        <translation>Einer geraden Flanke, von ihrem Anfang bis zu ihrem Ende</translation>
    </message>
    <message>
        <source>Rise time</source>
        <translation>Anstiegszeit</translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation>Waagerechte Achse</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Log frequency</source>
        <translation>Frequenz, log.</translation>
    </message>
    <message>
        <source>Crosstalk needs a second net. Make the line a pair, or add a trace.</source>
        <translation>Übersprechen braucht ein zweites Netz. Machen Sie die Leitung zum Paar oder fügen Sie eine Leiterbahn hinzu.</translation>
    </message>
</context>
<context>
    <name>lw::DesignEdits</name>
    <message>
        <source>This value takes a number, and no formula.</source>
        <translation>Dieser Wert nimmt eine Zahl, keine Formel.</translation>
    </message>
    <message>
        <source>A dimension must be more than zero.</source>
        <translation>Ein Maß muss größer als null sein.</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
</context>
<context>
    <name>lw::DesignForm</name>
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
        <source>Change roughness</source>
        <translation>Rauheit ändern</translation>
    </message>
    <message>
        <source>Stack-up</source>
        <translation>Lagenaufbau</translation>
    </message>
    <message>
        <source>Add a dielectric</source>
        <translation>Dielektrikum hinzufügen</translation>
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
    <message>
        <source>Left empty, it is so wide that more would not change the impedance. R and L near DC depend on the width in use.</source>
        <translation>Bleibt das Feld leer, ist das Metall so breit, dass mehr die Impedanz nicht ändern würde. R und L nahe Gleichstrom hängen von der verwendeten Breite ab.</translation>
    </message>
    <message>
        <source>From the gap, or from a stripline&apos;s strip, to the rows of vias that tie the grounds together. It changes full-wave results only.</source>
        <translation>Vom Spalt, bei einer Streifenleitung vom Streifen, bis zu den Via-Reihen, die die Massen verbinden. Dies ändert nur Vollwellenergebnisse.</translation>
    </message>
    <message>
        <source>On the top and sides of the metal. Left empty, the coat is as thick there as on the substrate.</source>
        <translation>Auf Oberseite und Flanken des Metalls. Bleibt das Feld leer, ist die Schicht dort so dick wie auf dem Substrat.</translation>
    </message>
    <message>
        <source>Left empty, it is the strip&apos;s thickness.</source>
        <translation>Bleibt das Feld leer, gilt die Dicke des Streifens.</translation>
    </message>
    <message>
        <source>wide (%1)</source>
        <translation>breit (%1)</translation>
    </message>
    <message>
        <source>auto (%1)</source>
        <translation>auto (%1)</translation>
    </message>
    <message>
        <source>These values are your own, not the library&apos;s.</source>
        <translation>Dies sind Ihre eigenen Werte, nicht die der Bibliothek.</translation>
    </message>
    <message>
        <source>The library gives no source.</source>
        <translation>Die Bibliothek nennt keine Quelle.</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>Quelle: %1</translation>
    </message>
    <message>
        <source>The material&apos;s source, and further properties</source>
        <translation>Die Quelle des Materials und weitere Eigenschaften</translation>
    </message>
    <message>
        <source>Show Source</source>
        <translation>Quelle zeigen</translation>
    </message>
    <message>
        <source>Superconductor</source>
        <translation>Supraleiter</translation>
    </message>
    <message>
        <source>Magnetic</source>
        <translation>Magnetisch</translation>
    </message>
    <message>
        <source>Magnetic Resonance</source>
        <translation>Magnetische Resonanz</translation>
    </message>
    <message>
        <source>μ0 λ coth(t/λ) for a film of this thickness. The design keeps the penetration depth λ, so the sheet inductance follows the thickness.</source>
        <translation>μ0 λ coth(t/λ) für einen Film dieser Dicke. Der Entwurf speichert die Eindringtiefe λ, die Flächeninduktivität folgt daher der Dicke.</translation>
    </message>
    <message>
        <source>Sheet inductance</source>
        <translation>Flächeninduktivität</translation>
    </message>
    <message>
        <source>Hammerstad</source>
        <translation>Hammerstad</translation>
    </message>
    <message>
        <source>Huray</source>
        <translation>Huray</translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation>Gradient</translation>
    </message>
    <message>
        <source>The model of roughness. Hammerstad&apos;s takes an RMS height, and at most doubles the loss. Huray&apos;s takes nodules. The gradient model takes an RMS height, and holds at millimetre waves.</source>
        <translation>Das Rauheitsmodell. Hammerstads Modell verwendet eine RMS-Höhe und verdoppelt die Verluste höchstens. Hurays verwendet Kugeln. Das Gradientenmodell verwendet eine RMS-Höhe und gilt auch bei Millimeterwellen.</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Rauheit</translation>
    </message>
    <message>
        <source>Different on top and sides</source>
        <translation>Oben und seitlich anders</translation>
    </message>
    <message>
        <source>The RMS roughness then holds on the foot of each trace, and on the planes.</source>
        <translation>Die RMS-Rauheit gilt dann am Fuß jeder Leiterbahn und auf den Masseflächen.</translation>
    </message>
    <message>
        <source>Choose finish</source>
        <translation>Endoberfläche wählen</translation>
    </message>
    <message>
        <source>Add plating</source>
        <translation>Beschichtung hinzufügen</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Endoberfläche</translation>
    </message>
    <message>
        <source>Return plating %1</source>
        <translation>Rückleiterbeschichtung %1</translation>
    </message>
    <message>
        <source>Plating %1</source>
        <translation>Beschichtung %1</translation>
    </message>
    <message>
        <source>Remove plating</source>
        <translation>Beschichtung entfernen</translation>
    </message>
    <message>
        <source>Different Permittivity in Plane</source>
        <translation>Andere Permittivität längs der Lagen</translation>
    </message>
    <message>
        <source>For a woven laminate or a crystal. The first permittivity then holds across the layers.</source>
        <translation>Für ein Gewebelaminat oder einen Kristall. Die erste Permittivität gilt dann quer zu den Lagen.</translation>
    </message>
    <message>
        <source>Another Coat</source>
        <translation>Weiterer Überzug</translation>
    </message>
    <message>
        <source>Solder Mask</source>
        <translation>Lötstopplack</translation>
    </message>
    <message>
        <source>Cover (Passivation)</source>
        <translation>Deckschicht (Passivierung)</translation>
    </message>
    <message>
        <source>Backing (Chuck or Thick Wafer)</source>
        <translation>Unterlage (Chuck oder dicker Wafer)</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>Formeln</translation>
    </message>
    <message>
        <source>Full-wave</source>
        <translation>Vollwelle</translation>
    </message>
    <message>
        <source>Off is the quasi-static solution. Formulas adds published corrections, where the line type has any. Full-wave solves Maxwell&apos;s equations for the line&apos;s mode.</source>
        <translation>„Aus“ ist die quasistatische Lösung. „Formeln“ fügt veröffentlichte Korrekturen hinzu, sofern der Leitungstyp welche hat. „Vollwelle“ löst die Maxwell-Gleichungen für den Mode der Leitung.</translation>
    </message>
    <message>
        <source>Change dispersion</source>
        <translation>Dispersion ändern</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>a wide plane</source>
        <translation>eine breite Fläche</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>Name of the variable %1</source>
        <translation>Name der Variablen %1</translation>
    </message>
    <message>
        <source>Formulas call it “%1”. Click to rename it.</source>
        <translation>In Formeln heißt es „%1“. Zum Umbenennen klicken.</translation>
    </message>
    <message>
        <source>Delete the variable %1</source>
        <translation>Variable %1 löschen</translation>
    </message>
    <message>
        <source>Delete a variable</source>
        <translation>Variable löschen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add a variable: a named length or angle that formulas can use</source>
        <translation>Variable hinzufügen: eine benannte Länge oder ein Winkel für Formeln</translation>
    </message>
    <message>
        <source>An &amp;Angle</source>
        <translation>Ein &amp;Winkel</translation>
    </message>
    <message>
        <source>A &amp;Length</source>
        <translation>Eine &amp;Länge</translation>
    </message>
    <message>
        <source>Add a variable</source>
        <translation>Variable hinzufügen</translation>
    </message>
    <message>
        <source>On layer</source>
        <translation>Auf Lage</translation>
    </message>
    <message>
        <source>Move a part</source>
        <translation>Teil verschieben</translation>
    </message>
    <message>
        <source>Fill %1</source>
        <translation>Füllung %1</translation>
    </message>
    <message>
        <source>Add a Fill</source>
        <translation>Füllung hinzufügen</translation>
    </message>
    <message>
        <source>A dielectric that fills the layer only part of the way up from the foot of its traces.</source>
        <translation>Ein Dielektrikum, das die Lage vom Fuß ihrer Leiterbahnen aus nur teilweise füllt.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Traces hang from its upper face</source>
        <translation>Leiterbahnen hängen an der Oberseite</translation>
    </message>
    <message>
        <source>As on the underside of a board or a core: a trace&apos;s wider foot is then its upper face.</source>
        <translation>Wie auf der Unterseite einer Leiterplatte oder eines Kerns: Der breitere Fuß einer Leiterbahn liegt dann oben.</translation>
    </message>
    <message>
        <source>Carries metal</source>
        <translation>Trägt Metall</translation>
    </message>
    <message>
        <source>Filled between its traces</source>
        <translation>Zwischen den Leiterbahnen gefüllt</translation>
    </message>
    <message>
        <source>Dielectric</source>
        <translation>Dielektrikum</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Lage</translation>
    </message>
    <message>
        <source>A metal other than its layer&apos;s</source>
        <translation>Anderes Metall als das der Lage</translation>
    </message>
    <message>
        <source>Corners (x, y)</source>
        <translation>Ecken (x, y)</translation>
    </message>
    <message>
        <source>Add a corner after corner %1</source>
        <translation>Ecke nach Ecke %1 hinzufügen</translation>
    </message>
    <message>
        <source>Delete corner %1</source>
        <translation>Ecke %1 löschen</translation>
    </message>
    <message>
        <source>Add a corner</source>
        <translation>Ecke hinzufügen</translation>
    </message>
    <message>
        <source>Delete a corner</source>
        <translation>Ecke löschen</translation>
    </message>
    <message>
        <source>Type a new name, or choose a net to join. Pieces of one net share one voltage.</source>
        <translation>Geben Sie einen neuen Namen ein, oder wählen Sie ein Netz. Teile eines Netzes haben dieselbe Spannung.</translation>
    </message>
    <message>
        <source>Net</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Metal: %1</source>
        <translation>Metall: %1</translation>
    </message>
    <message>
        <source>Dielectric: %1</source>
        <translation>Dielektrikum: %1</translation>
    </message>
    <message>
        <source>Add to the Line</source>
        <translation>Zur Leitung hinzufügen</translation>
    </message>
    <message>
        <source>Any Other Part</source>
        <translation>Ein anderes Teil</translation>
    </message>
</context>
<context>
    <name>lw::DesignTableText</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>wide, %1</source>
        <translation>breit, %1</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 auf %2</translation>
    </message>
    <message>
        <source>wide plane</source>
        <translation>breite Fläche</translation>
    </message>
    <message>
        <source>%1 at x = %2</source>
        <translation>%1 bei x = %2</translation>
    </message>
    <message>
        <source>polygon of %1 corners</source>
        <translation>Polygon mit %1 Ecken</translation>
    </message>
    <message>
        <source>at x = %1, y = %2</source>
        <translation>bei x = %1, y = %2</translation>
    </message>
    <message>
        <source>at x = %1</source>
        <translation>bei x = %1</translation>
    </message>
    <message>
        <source>Huray, %1 × %2</source>
        <translation>Huray, %1 × %2</translation>
    </message>
    <message>
        <source>%1, top %2</source>
        <translation>%1, oben %2</translation>
    </message>
    <message>
        <source>%1, gradient</source>
        <translation>%1, Gradientenmodell</translation>
    </message>
    <message>
        <source>%1 to %2 at %3, damping %4</source>
        <translation>%1 bis %2 bei %3, Dämpfung %4</translation>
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
        <source>Thickness</source>
        <translation>Dicke</translation>
    </message>
    <message>
        <source>Undercut</source>
        <translation>Unterätzung</translation>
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
        <source>Penetration depth</source>
        <translation>Eindringtiefe</translation>
    </message>
    <message>
        <source>All conductors</source>
        <translation>Alle Leiter</translation>
    </message>
    <message>
        <source>Plating</source>
        <translation>Beschichtung</translation>
    </message>
    <message>
        <source>Dielectric</source>
        <translation>Dielektrikum</translation>
    </message>
    <message>
        <source>On metal</source>
        <translation>Auf Metall</translation>
    </message>
    <message>
        <source>εr in plane</source>
        <translation>εr in der Ebene</translation>
    </message>
    <message>
        <source>Given at</source>
        <translation>Gültig bei</translation>
    </message>
    <message>
        <source>Air</source>
        <translation>Luft</translation>
    </message>
</context>
<context>
    <name>lw::DesignText</name>
    <message>
        <source>Free section (pair %1 and %2)</source>
        <translation>Freier Querschnitt (Paar %1 und %2)</translation>
    </message>
    <message>
        <source>Free section (net %1)</source>
        <translation>Freier Querschnitt (Netz %1)</translation>
    </message>
    <message>
        <source>Free section</source>
        <translation>Freier Querschnitt</translation>
    </message>
    <message>
        <source>%1 pair</source>
        <translation>%1 Paar</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Full-wave</source>
        <translation>Vollwelle</translation>
    </message>
    <message>
        <source>Dispersion formulas</source>
        <translation>Dispersionsformeln</translation>
    </message>
    <message>
        <source>Quasi-static</source>
        <translation>Quasistatisch</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
</context>
<context>
    <name>lw::Document</name>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
</context>
<context>
    <name>lw::DrawingView</name>
    <message>
        <source>Cross-section</source>
        <translation>Querschnitt</translation>
    </message>
</context>
<context>
    <name>lw::EnergyText</name>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Kinetic share of L: %1.</source>
        <translation>Kinetischer Anteil an L: %1.</translation>
    </message>
    <message>
        <source>Electric energy: %1.</source>
        <translation>Elektrische Energie: %1.</translation>
    </message>
</context>
<context>
    <name>lw::ExportButton</name>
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
    <name>lw::ExportCommands</name>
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
    <message>
        <source>&amp;W Element…</source>
        <translation>&amp;W-Element…</translation>
    </message>
    <message>
        <source>The export follows once the solution is complete.</source>
        <translation>Der Export folgt, sobald die Lösung vollständig ist.</translation>
    </message>
</context>
<context>
    <name>lw::ExtractionDialog</name>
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
        <source>&amp;Extract</source>
        <translation>&amp;Extrahieren</translation>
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
        <source>Browse…</source>
        <translation>Durchsuchen…</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Give the difference in length.</source>
        <translation>Geben Sie den Längenunterschied an.</translation>
    </message>
    <message>
        <source>Measured: %1</source>
        <translation>Gemessen: %1</translation>
    </message>
    <message>
        <source>Extract from Touchstone Files</source>
        <translation>Aus Touchstone-Dateien extrahieren</translation>
    </message>
    <message>
        <source>Odd (differential)</source>
        <translation>Gegentakt (differenziell)</translation>
    </message>
    <message>
        <source>Even (common)</source>
        <translation>Gleichtakt</translation>
    </message>
    <message>
        <source>%1 to %2, and %3 to %4</source>
        <translation>%1 nach %2 und %3 nach %4</translation>
    </message>
    <message>
        <source>As the files suggest</source>
        <translation>Wie die Dateien nahelegen</translation>
    </message>
    <message>
        <source>Two lengths of one line give its attenuation and effective permittivity, and the connectors drop out. One length gives the impedance too, but its connectors count as part of the line.</source>
        <translation>Zwei Längen einer Leitung ergeben ihre Dämpfung und effektive Permittivität, und die Stecker fallen heraus. Eine Länge ergibt auch die Impedanz, aber ihre Stecker zählen als Teil der Leitung.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Leitung</translation>
    </message>
    <message>
        <source>Measured Line</source>
        <translation>Gemessene Leitung</translation>
    </message>
    <message>
        <source>Longer line</source>
        <translation>Längere Leitung</translation>
    </message>
    <message>
        <source>Longer Line</source>
        <translation>Längere Leitung</translation>
    </message>
    <message>
        <source>Mode of a pair</source>
        <translation>Modus eines Paars</translation>
    </message>
    <message>
        <source>Ports of its strips</source>
        <translation>Tore seiner Streifen</translation>
    </message>
    <message>
        <source>Touchstone file</source>
        <translation>Touchstone-Datei</translation>
    </message>
    <message>
        <source>Touchstone files (*.s2p *.s4p *.ts)</source>
        <translation>Touchstone-Dateien (*.s2p *.s4p *.ts)</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>between the reference planes</source>
        <translation>zwischen den Bezugsebenen</translation>
    </message>
    <message>
        <source>Choose the line&apos;s file.</source>
        <translation>Wählen Sie die Datei der Leitung.</translation>
    </message>
    <message>
        <source>Give the line&apos;s length.</source>
        <translation>Geben Sie die Länge der Leitung an.</translation>
    </message>
    <message>
        <source>Measured: %1, odd mode</source>
        <translation>Gemessen: %1, Gegentakt</translation>
    </message>
    <message>
        <source>Measured: %1, even mode</source>
        <translation>Gemessen: %1, Gleichtakt</translation>
    </message>
</context>
<context>
    <name>lw::FabPage</name>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>Smallest width</source>
        <translation>Kleinste Breite</translation>
    </message>
    <message>
        <source>Smallest gap</source>
        <translation>Kleinster Abstand</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Raster</translation>
    </message>
    <message>
        <source>Width ±</source>
        <translation>Breite ±</translation>
    </message>
    <message>
        <source>Dielectric thickness ±</source>
        <translation>Dielektrikumsdicke ±</translation>
    </message>
    <message>
        <source>Metal thickness ±</source>
        <translation>Metalldicke ±</translation>
    </message>
    <message>
        <source>Permittivity ±</source>
        <translation>Permittivität ±</translation>
    </message>
    <message>
        <source>Delay and loss at</source>
        <translation>Laufzeit und Dämpfung bei</translation>
    </message>
</context>
<context>
    <name>lw::FigureCanvas</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>lw::FigureView</name>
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
    <name>lw::FileCommands</name>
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
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Clear the List</source>
        <translation>Liste leeren</translation>
    </message>
    <message>
        <source>Line on a &amp;Board</source>
        <translation>Leitung auf einer &amp;Leiterplatte</translation>
    </message>
    <message>
        <source>Line on a &amp;Wafer</source>
        <translation>Leitung auf einem &amp;Wafer</translation>
    </message>
    <message>
        <source>Ctrl+Shift+N</source>
        <translation>Ctrl+Shift+N</translation>
    </message>
    <message>
        <source>Stack-&amp;ups</source>
        <translation>Lagena&amp;ufbauten</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Designs and stack-ups (*.json %1)</source>
        <translation>Entwürfe und Lagenaufbauten (*.json %1)</translation>
    </message>
    <message>
        <source>KiCad, Altium, IPC-2581 or ITF (%1)</source>
        <translation>KiCad, Altium, IPC-2581 oder ITF (%1)</translation>
    </message>
    <message>
        <source>&amp;Import from KiCad, Altium, IPC-2581 or ITF…</source>
        <translation>Aus KiCad, Altium, IPC-2581 oder ITF &amp;importieren…</translation>
    </message>
    <message>
        <source>&amp;Keep This Stack-up…</source>
        <translation>Diesen Lagenaufbau &amp;behalten…</translation>
    </message>
    <message>
        <source>&amp;Ready-Made Section…</source>
        <translation>&amp;Fertiger Querschnitt…</translation>
    </message>
    <message>
        <source>The design is saved.</source>
        <translation>Der Entwurf ist gespeichert.</translation>
    </message>
</context>
<context>
    <name>lw::FinishChooser</name>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Plating on the top and sides of the traces. It adds to their size.</source>
        <translation>Beschichtung auf Oberseite und Flanken der Leiterbahnen. Sie vergrößert deren Maße.</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Eigenes</translation>
    </message>
    <message>
        <source>Add a Layer</source>
        <translation>Schicht hinzufügen</translation>
    </message>
</context>
<context>
    <name>lw::FitList</name>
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
    <name>lw::FormulaEdit</name>
    <message>
        <source>A number, a formula such as “w + s / 2”, or “name = number” to make a variable.</source>
        <translation>Eine Zahl, eine Formel wie „w + s / 2“, oder „Name = Zahl“ für eine neue Variable.</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
</context>
<context>
    <name>lw::HelpDialogs</name>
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
        <source>It also uses Qt %1, Eigen, Boost.Math, Expat, nlohmann/json and CLI11.</source>
        <translation>Es verwendet außerdem Qt %1, Eigen, Boost.Math, Expat, nlohmann/json und CLI11.</translation>
    </message>
    <message>
        <source>The German and Simplified Chinese texts are model-translated.</source>
        <translation>Die deutschen und chinesischen Texte hat ein Sprachmodell übersetzt.</translation>
    </message>
    <message>
        <source>About Linewright</source>
        <translation>Über Linewright</translation>
    </message>
    <message>
        <source>Move or resize a part</source>
        <translation>Ein Teil verschieben oder seine Größe ändern</translation>
    </message>
    <message>
        <source>Drag it, its edge or its corner. Shift turns snapping off, and Ctrl replaces its formulas by numbers.</source>
        <translation>Das Teil, seine Kante oder seine Ecke ziehen. Umschalt schaltet das Einrasten aus, Strg ersetzt seine Formeln durch Zahlen.</translation>
    </message>
    <message>
        <source>Add, copy or delete</source>
        <translation>Hinzufügen, kopieren oder löschen</translation>
    </message>
    <message>
        <source>Right-click the drawing. A double-click on a polygon&apos;s edge adds a corner.</source>
        <translation>Rechtsklick in die Zeichnung. Ein Doppelklick auf die Kante eines Polygons fügt eine Ecke hinzu.</translation>
    </message>
    <message>
        <source>Select by keyboard</source>
        <translation>Mit der Tastatur auswählen</translation>
    </message>
    <message>
        <source>Space selects the next part, and Ctrl with the arrows moves it.</source>
        <translation>Die Leertaste wählt das nächste Teil, Strg mit den Pfeiltasten verschiebt es.</translation>
    </message>
    <message>
        <source>Make a plane wide</source>
        <translation>Eine Massefläche breit machen</translation>
    </message>
    <message>
        <source>Empty its width. The field then shows the width in use.</source>
        <translation>Ihre Breite leeren. Das Feld zeigt dann die verwendete Breite.</translation>
    </message>
    <message>
        <source>The parts</source>
        <translation>Die Teile</translation>
    </message>
    <message>
        <source>Select a part</source>
        <translation>Ein Teil auswählen</translation>
    </message>
    <message>
        <source>Click it. Esc lets go of it.</source>
        <translation>Anklicken. Esc hebt die Auswahl auf.</translation>
    </message>
</context>
<context>
    <name>lw::HoldPanel</name>
    <message>
        <source>Hold Z₀</source>
        <translation>Z₀ halten</translation>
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
    <message>
        <source>Keeps the impedance at the target through every edit, by moving one dimension.</source>
        <translation>Hält die Impedanz bei jeder Änderung auf dem Zielwert, indem ein Maß nachgeführt wird.</translation>
    </message>
</context>
<context>
    <name>lw::ImpedancePage</name>
    <message>
        <source>Controlled impedances</source>
        <translation>Kontrollierte Impedanzen</translation>
    </message>
    <message>
        <source>Stack-up and controlled impedances</source>
        <translation>Lagenaufbau und kontrollierte Impedanzen</translation>
    </message>
    <message>
        <source>Stack-up</source>
        <translation>Lagenaufbau</translation>
    </message>
    <message>
        <source>Not to scale</source>
        <translation>Nicht maßstäblich</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Lage</translation>
    </message>
    <message>
        <source>Material or use</source>
        <translation>Material oder Zweck</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Dicke</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Massefläche</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Widths and gaps are finished sizes, at the foot of the trace. Impedances are lossless, and differential for a pair. Delay and loss are at %1.</source>
        <translation>Breiten und Abstände sind Fertigmaße am Fuß der Leiterbahn. Impedanzen sind verlustfrei und bei einem Paar differentiell. Laufzeit und Dämpfung gelten bei %1.</translation>
    </message>
    <message>
        <source>The spread is the worst case of width ±%1, dielectric thickness ±%2, metal thickness ±%3 and permittivity ±%4.</source>
        <translation>Die Streuung ist der ungünstigste Fall aus Breite ±%1, Dielektrikumsdicke ±%2, Metalldicke ±%3 und Permittivität ±%4.</translation>
    </message>
    <message>
        <source>The outer traces are plated with %1, which adds to their size.</source>
        <translation>Die äußeren Leiterbahnen sind mit %1 beschichtet, was zu ihren Maßen hinzukommt.</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>Quelle: %1</translation>
    </message>
    <message>
        <source>Assumed: %1.</source>
        <translation>Angenommen: %1.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Spalt</translation>
    </message>
    <message>
        <source>To ground</source>
        <translation>Zur Masse</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>Impedanz</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Laufzeit</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Dämpfung</translation>
    </message>
    <message>
        <source>Planes</source>
        <translation>Masseflächen</translation>
    </message>
</context>
<context>
    <name>lw::ImpedancePanel</name>
    <message>
        <source>Impedance table</source>
        <translation>Impedanztabelle</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Lagen</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>Ziele</translation>
    </message>
    <message>
        <source>Fab</source>
        <translation>Fertigung</translation>
    </message>
    <message>
        <source>Page for the Fab…</source>
        <translation>Seite für den Hersteller…</translation>
    </message>
    <message>
        <source>Export the Page</source>
        <translation>Seite exportieren</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>SVG picture (*.svg)</source>
        <translation>SVG-Bild (*.svg)</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>KiCad Rules</source>
        <translation>KiCad-Regeln</translation>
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
        <source>Paste the rules into KiCad&apos;s Custom Rules. They apply to the net classes %1.</source>
        <translation>Fügen Sie die Regeln in KiCads benutzerdefinierte Regeln ein. Sie gelten für die Netzklassen %1.</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Export KiCad Rules</source>
        <translation>KiCad-Regeln exportieren</translation>
    </message>
    <message>
        <source>KiCad custom rules (*.kicad_dru)</source>
        <translation>Benutzerdefinierte KiCad-Regeln (*.kicad_dru)</translation>
    </message>
    <message>
        <source>Assumed (%1)</source>
        <translation>Annahmen (%1)</translation>
    </message>
    <message>
        <source>Check the planes. Delay and loss are at %1. Click a row to open its line.</source>
        <translation>Prüfen Sie die Masseflächen. Laufzeit und Dämpfung gelten bei %1. Ein Klick auf eine Zeile öffnet ihre Leitung.</translation>
    </message>
    <message>
        <source>The table needs a stack with a metal layer. Open a board, or choose File &gt; Stack-ups.</source>
        <translation>Die Tabelle braucht einen Lagenaufbau mit einer Metalllage. Öffnen Sie eine Leiterplatte oder wählen Sie Datei &gt; Lagenaufbauten.</translation>
    </message>
    <message>
        <source>Open %1 on %2</source>
        <translation>%1 auf %2 öffnen</translation>
    </message>
    <message>
        <source>The table uses only the flat layers, and leaves out shapes such as a groove or a trench.</source>
        <translation>Die Tabelle verwendet nur die ebenen Lagen und lässt Formen wie eine Nut oder einen Graben weg.</translation>
    </message>
</context>
<context>
    <name>lw::LayersPage</name>
    <message>
        <source>Layer</source>
        <translation>Lage</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Dicke</translation>
    </message>
    <message>
        <source>%1: Thickness</source>
        <translation>%1: Dicke</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Massefläche</translation>
    </message>
    <message>
        <source>%1 is a plane</source>
        <translation>%1 ist eine Massefläche</translation>
    </message>
    <message>
        <source>%1: Permittivity</source>
        <translation>%1: Permittivität</translation>
    </message>
    <message>
        <source>%1: Loss tangent</source>
        <translation>%1: Verlustfaktor</translation>
    </message>
    <message>
        <source>Fill %1</source>
        <translation>Füllung %1</translation>
    </message>
</context>
<context>
    <name>lw::LeastLossPanel</name>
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
    <message>
        <source>Gives the present design the values that were found.</source>
        <translation>Gibt dem aktuellen Entwurf die gefundenen Werte.</translation>
    </message>
</context>
<context>
    <name>lw::LengthRow</name>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Electrical length</source>
        <translation>Elektrische Länge</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Laufzeit</translation>
    </message>
    <message>
        <source>Type any of the three, and the others follow. They use the phase delay at the cursor&apos;s frequency.</source>
        <translation>Geben Sie einen der drei Werte ein, die anderen folgen. Es gilt die Phasenlaufzeit bei der Frequenz des Cursors.</translation>
    </message>
    <message>
        <source>%1 must be above zero.</source>
        <translation>%1 muss größer als null sein.</translation>
    </message>
    <message>
        <source>Loss %1 dB     Wavelength %2</source>
        <translation>Dämpfung %1 dB     Wellenlänge %2</translation>
    </message>
</context>
<context>
    <name>lw::LineExporter</name>
    <message>
        <source>Even steps</source>
        <translation>Gleiche Schritte</translation>
    </message>
    <message>
        <source>Mixed mode</source>
        <translation>Mixed Mode</translation>
    </message>
    <message>
        <source>Export for a Simulator…</source>
        <translation>Für einen Simulator exportieren…</translation>
    </message>
    <message>
        <source>File format</source>
        <translation>Dateiformat</translation>
    </message>
    <message>
        <source>Touchstone</source>
        <translation>Touchstone</translation>
    </message>
    <message>
        <source>SPICE subcircuit</source>
        <translation>SPICE-Teilschaltung</translation>
    </message>
    <message>
        <source>W element</source>
        <translation>W-Element</translation>
    </message>
    <message>
        <source>From DC, in steps fine enough for this length. Otherwise the design&apos;s frequencies.</source>
        <translation>Ab DC, in Schritten, die für diese Länge fein genug sind. Sonst die Frequenzen des Entwurfs.</translation>
    </message>
    <message>
        <source>Give each pair differential and common ports, in Touchstone 2</source>
        <translation>Jedem Paar differenzielle und Gleichtakt-Tore geben, in Touchstone 2</translation>
    </message>
    <message>
        <source>Export for a Simulator</source>
        <translation>Für einen Simulator exportieren</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 wurde geschrieben.</translation>
    </message>
</context>
<context>
    <name>lw::LossBar</name>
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
    <message>
        <source>Other</source>
        <translation>Sonstige</translation>
    </message>
</context>
<context>
    <name>lw::LossPanel</name>
    <message>
        <source>Part</source>
        <translation>Teil</translation>
    </message>
    <message>
        <source>Share of loss</source>
        <translation>Anteil an den Verlusten</translation>
    </message>
    <message>
        <source>Share of electric energy</source>
        <translation>Anteil an der elektrischen Energie</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>The largest losses at %1</source>
        <translation>Die größten Verluste bei %1</translation>
    </message>
    <message>
        <source>No loss at %1</source>
        <translation>Keine Verluste bei %1</translation>
    </message>
    <message>
        <source>Loss at %1</source>
        <translation>Dämpfung bei %1</translation>
    </message>
    <message>
        <source>Attenuation</source>
        <translation>Dämpfung</translation>
    </message>
    <message>
        <source>Conductors</source>
        <translation>Leiter</translation>
    </message>
    <message>
        <source>Dielectrics</source>
        <translation>Dielektrika</translation>
    </message>
    <message>
        <source>Driven: %1.</source>
        <translation>Angeregt: %1.</translation>
    </message>
    <message>
        <source>Odd mode.</source>
        <translation>Gegentakt.</translation>
    </message>
    <message>
        <source>Even mode.</source>
        <translation>Gleichtakt.</translation>
    </message>
    <message>
        <source>The quality factor is %1.</source>
        <translation>Die Güte beträgt %1.</translation>
    </message>
    <message>
        <source>%1 of the inductance is kinetic.</source>
        <translation>%1 der Induktivität sind kinetisch.</translation>
    </message>
    <message>
        <source>This is the field solution&apos;s loss, whichever method is chosen.</source>
        <translation>Dies sind die Verluste der Feldlösung, unabhängig vom gewählten Verfahren.</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Bei</translation>
    </message>
</context>
<context>
    <name>lw::MainWindow</name>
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
    <name>lw::MaterialChooser</name>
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
    <name>lw::MeasurementPanel</name>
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
        <source>Tick the values to fit.</source>
        <translation>Wählen Sie die anzupassenden Werte.</translation>
    </message>
    <message>
        <source>%1: the RMS residual goes from %2 to %3.</source>
        <translation>%1: Das RMS-Residuum geht von %2 auf %3.</translation>
    </message>
    <message>
        <source>Touchstone…</source>
        <translation>Touchstone…</translation>
    </message>
    <message>
        <source>Extract a line or a pair from the S-parameters of one or two lengths</source>
        <translation>Eine Leitung oder ein Paar aus den S-Parametern einer oder zweier Längen extrahieren</translation>
    </message>
    <message>
        <source>Table…</source>
        <translation>Tabelle…</translation>
    </message>
    <message>
        <source>Open a CSV table of measured loss, permittivity or impedance against frequency</source>
        <translation>Eine CSV-Tabelle mit gemessener Dämpfung, Permittivität oder Impedanz über der Frequenz öffnen</translation>
    </message>
    <message>
        <source>The files are of a pair, but the design is a single line.</source>
        <translation>Die Dateien gehören zu einem Paar, aber der Entwurf ist eine Einzelleitung.</translation>
    </message>
    <message>
        <source>The files are of a single line, but the design is a pair.</source>
        <translation>Die Dateien gehören zu einer Einzelleitung, aber der Entwurf ist ein Paar.</translation>
    </message>
    <message>
        <source>The pair was fitted in its odd mode.</source>
        <translation>Das Paar wurde im Gegentakt angepasst.</translation>
    </message>
    <message>
        <source>The pair was fitted in its even mode.</source>
        <translation>Das Paar wurde im Gleichtakt angepasst.</translation>
    </message>
    <message>
        <source>Adopt fitted values</source>
        <translation>Angepasste Werte übernehmen</translation>
    </message>
    <message>
        <source>Measured table</source>
        <translation>Messtabelle</translation>
    </message>
    <message>
        <source>The fit is doubtful: see the notes above.</source>
        <translation>Die Anpassung ist zweifelhaft: siehe die Hinweise oben.</translation>
    </message>
</context>
<context>
    <name>lw::MeasurementPlots</name>
    <message>
        <source>%1: model minus measurement</source>
        <translation>%1: Modell minus Messung</translation>
    </message>
    <message>
        <source>Model − measured</source>
        <translation>Modell − Messung</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Angepasst</translation>
    </message>
    <message>
        <source>To compare the design with a real line, extract it from Touchstone files, or open a table of frequency and attenuation or effective permittivity.</source>
        <translation>Um den Entwurf mit einer wirklichen Leitung zu vergleichen, extrahieren Sie diese aus Touchstone-Dateien oder öffnen Sie eine Tabelle mit Frequenz und Dämpfung oder effektiver Permittivität.</translation>
    </message>
    <message>
        <source>Plot: %1</source>
        <translation>Diagramm: %1</translation>
    </message>
</context>
<context>
    <name>lw::Menus</name>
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
    <message>
        <source>&amp;Length, Phase and Delay</source>
        <translation>&amp;Länge, Phase und Laufzeit</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>&amp;Made On</source>
        <translation>&amp;Gefertigt auf</translation>
    </message>
    <message>
        <source>A &amp;Board</source>
        <translation>Einer &amp;Leiterplatte</translation>
    </message>
    <message>
        <source>A &amp;Wafer</source>
        <translation>Einem &amp;Wafer</translation>
    </message>
    <message>
        <source>The Quasi-Static Solution</source>
        <translation>Die quasistatische Lösung</translation>
    </message>
    <message>
        <source>&amp;Shares of the Energy</source>
        <translation>Energie&amp;anteile</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
</context>
<context>
    <name>lw::ModesPanel</name>
    <message>
        <source>Estimated error: %1 of the diagonal, and %2 of each coupling.</source>
        <translation>Geschätzter Fehler: %1 der Diagonale und %2 jeder Kopplung.</translation>
    </message>
    <message>
        <source>Estimated error: %1 of the diagonal.</source>
        <translation>Geschätzter Fehler: %1 der Diagonale.</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>What to show</source>
        <translation>Was gezeigt wird</translation>
    </message>
    <message>
        <source>Modes and their speed</source>
        <translation>Moden und ihre Geschwindigkeit</translation>
    </message>
    <message>
        <source>Modes and their loss</source>
        <translation>Moden und ihre Dämpfung</translation>
    </message>
    <message>
        <source>Impedances</source>
        <translation>Impedanzen</translation>
    </message>
    <message>
        <source>Resistance matrix R</source>
        <translation>Widerstandsmatrix R</translation>
    </message>
    <message>
        <source>Inductance matrix L</source>
        <translation>Induktivitätsmatrix L</translation>
    </message>
    <message>
        <source>Conductance matrix G</source>
        <translation>Leitwertmatrix G</translation>
    </message>
    <message>
        <source>Capacitance matrix C</source>
        <translation>Kapazitätsmatrix C</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Bei</translation>
    </message>
</context>
<context>
    <name>lw::NextStep</name>
    <message>
        <source>Add a part</source>
        <translation>Teil hinzufügen</translation>
    </message>
    <message>
        <source>There is no signal yet, and no layer to put one on.</source>
        <translation>Es gibt noch kein Signal und keine Lage dafür.</translation>
    </message>
    <message>
        <source>Add a Metal Layer</source>
        <translation>Metalllage hinzufügen</translation>
    </message>
    <message>
        <source>There is no signal yet. Select the layer that should carry it.</source>
        <translation>Es gibt noch kein Signal. Wählen Sie die Lage, die es tragen soll.</translation>
    </message>
    <message>
        <source>Add a Trace</source>
        <translation>Leiterbahn hinzufügen</translation>
    </message>
    <message>
        <source>There is no return yet. Add one, or name a net “ground”.</source>
        <translation>Es gibt noch keinen Rückleiter. Fügen Sie einen hinzu, oder nennen Sie ein Netz „ground“.</translation>
    </message>
    <message>
        <source>Add the Nearest Grounds</source>
        <translation>Nächste Masseflächen hinzufügen</translation>
    </message>
</context>
<context>
    <name>lw::PanelTabs</name>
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
    <message>
        <source>Modes</source>
        <translation>Moden</translation>
    </message>
    <message>
        <source>Crosstalk</source>
        <translation>Übersprechen</translation>
    </message>
    <message>
        <source>Losses</source>
        <translation>Verluste</translation>
    </message>
    <message>
        <source>Impedance Table</source>
        <translation>Impedanztabelle</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>The other studies. Your choice replaces the tab that was used least recently.</source>
        <translation>Die übrigen Studien. Ihre Wahl ersetzt den am längsten nicht benutzten Reiter.</translation>
    </message>
</context>
<context>
    <name>lw::PartCommands</name>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Ctrl+Shift+D</source>
        <translation>Ctrl+Shift+D</translation>
    </message>
    <message>
        <source>Copy a part</source>
        <translation>Teil kopieren</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Delete a part</source>
        <translation>Teil löschen</translation>
    </message>
    <message>
        <source>Move &amp;Up the Stack</source>
        <translation>Im Lagenaufbau nach &amp;oben</translation>
    </message>
    <message>
        <source>Ctrl+PgUp</source>
        <translation>Ctrl+PgUp</translation>
    </message>
    <message>
        <source>Move a part</source>
        <translation>Teil verschieben</translation>
    </message>
    <message>
        <source>Move Do&amp;wn the Stack</source>
        <translation>Im Lagenaufbau nach &amp;unten</translation>
    </message>
    <message>
        <source>Ctrl+PgDown</source>
        <translation>Ctrl+PgDown</translation>
    </message>
    <message>
        <source>Puts a copy beside the selected part.</source>
        <translation>Legt eine Kopie neben das gewählte Teil.</translation>
    </message>
    <message>
        <source>Deletes the selected part.</source>
        <translation>Löscht das gewählte Teil.</translation>
    </message>
    <message>
        <source>Add a part</source>
        <translation>Teil hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Trace</source>
        <translation>&amp;Leiterbahn</translation>
    </message>
    <message>
        <source>&amp;Side Grounds</source>
        <translation>&amp;Seitenmassen</translation>
    </message>
    <message>
        <source>Ground &amp;Plane</source>
        <translation>Masse&amp;fläche</translation>
    </message>
    <message>
        <source>Row of &amp;Vias</source>
        <translation>&amp;Via-Reihe</translation>
    </message>
    <message>
        <source>Dielectric Layer &amp;Above</source>
        <translation>Dielektrische Lage dar&amp;über</translation>
    </message>
    <message>
        <source>Dielectric Layer &amp;Below</source>
        <translation>Dielektrische Lage dar&amp;unter</translation>
    </message>
    <message>
        <source>&amp;Metal Layer Above</source>
        <translation>&amp;Metalllage darüber</translation>
    </message>
    <message>
        <source>Metal &amp;Layer Below</source>
        <translation>Me&amp;talllage darunter</translation>
    </message>
    <message>
        <source>Metal P&amp;olygon</source>
        <translation>Metall&amp;polygon</translation>
    </message>
    <message>
        <source>Metal Circle (&amp;Wire)</source>
        <translation>Metallkreis (D&amp;raht)</translation>
    </message>
    <message>
        <source>&amp;Dielectric Polygon (Trench)</source>
        <translation>Dielektrisches Polygon (&amp;Graben)</translation>
    </message>
    <message>
        <source>Dielectric C&amp;ircle</source>
        <translation>Dielektrischer &amp;Kreis</translation>
    </message>
    <message>
        <source>&amp;Cover (Mask or Passivation)</source>
        <translation>&amp;Deckschicht (Lack oder Passivierung)</translation>
    </message>
    <message>
        <source>Cover on the &amp;Underside</source>
        <translation>Deckschicht &amp;auf der Unterseite</translation>
    </message>
    <message>
        <source>Cut a &amp;Slot</source>
        <translation>&amp;Schlitz schneiden</translation>
    </message>
    <message>
        <source>Cut a slot</source>
        <translation>Schlitz schneiden</translation>
    </message>
    <message>
        <source>&amp;Replace Its Formulas by Numbers</source>
        <translation>&amp;Formeln durch Zahlen ersetzen</translation>
    </message>
    <message>
        <source>Replace formulas</source>
        <translation>Formeln ersetzen</translation>
    </message>
    <message>
        <source>&amp;Add Here</source>
        <translation>Hier &amp;hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>Tre&amp;nch in the Gaps</source>
        <translation>Grabe&amp;n in den Spalten</translation>
    </message>
    <message>
        <source>&amp;Flat Top on the Groove</source>
        <translation>&amp;Plateau auf der Nut</translation>
    </message>
    <message>
        <source>Offs&amp;et Groove</source>
        <translation>V&amp;ersetzte Nut</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
</context>
<context>
    <name>lw::PartsPanel</name>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>The net, or the pair, that the readout, the plots, Hold and the pictures are about. The other nets carry no current and no charge.</source>
        <translation>Das Netz oder Paar, für das die Anzeige, die Diagramme, das Halten und die Feldbilder gelten. Die anderen Netze führen weder Strom noch Ladung.</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>Anregung</translation>
    </message>
    <message>
        <source>The other net of the pair</source>
        <translation>Das andere Netz des Paars</translation>
    </message>
    <message>
        <source>alone</source>
        <translation>allein</translation>
    </message>
    <message>
        <source>paired with %1</source>
        <translation>im Paar mit %1</translation>
    </message>
    <message>
        <source>Choose the drive</source>
        <translation>Anregung wählen</translation>
    </message>
</context>
<context>
    <name>lw::PlotMenuButton</name>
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
    <name>lw::PlotPanel</name>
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
    <message>
        <source>Caution above %1</source>
        <translation>Vorsicht oberhalb von %1</translation>
    </message>
</context>
<context>
    <name>lw::QuantityEdit</name>
    <message>
        <source>The value must be between %1 and %2.</source>
        <translation>Der Wert muss zwischen %1 und %2 liegen.</translation>
    </message>
</context>
<context>
    <name>lw::Readout</name>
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
        <source>Wavelength</source>
        <translation>Wellenlänge</translation>
    </message>
    <message>
        <source>Lossless diff.</source>
        <translation>Verlustlos diff.</translation>
    </message>
</context>
<context>
    <name>lw::ReadyMadeGallery</name>
    <message>
        <source>Choose a section to start from. Every part of it can be changed.</source>
        <translation>Wählen Sie einen Querschnitt als Ausgangspunkt. Jedes Teil lässt sich ändern.</translation>
    </message>
    <message>
        <source>&amp;Traces in the bus</source>
        <translation>&amp;Leiterbahnen im Bus</translation>
    </message>
    <message>
        <source>New Section</source>
        <translation>Neuer Querschnitt</translation>
    </message>
</context>
<context>
    <name>lw::Recovery</name>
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
    <name>lw::ReportPage</name>
    <message>
        <source>Method and accuracy</source>
        <translation>Verfahren und Genauigkeit</translation>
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
    <name>lw::ReportSheet</name>
    <message>
        <source>Linewright %1, %2</source>
        <translation>Linewright %1, %2</translation>
    </message>
</context>
<context>
    <name>lw::ReportText</name>
    <message>
        <source>This method is an approximation and does not estimate its own error.</source>
        <translation>Dieses Verfahren ist eine Näherung und schätzt seinen Fehler nicht selbst.</translation>
    </message>
    <message>
        <source>Estimated numerical error, from a finer mesh: at most %1 in R, %2 in L, %3 in G and %4 in C.</source>
        <translation>Geschätzter numerischer Fehler, aus einem feineren Netz: höchstens %1 in R, %2 in L, %3 in G und %4 in C.</translation>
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
        <source>%1, odd</source>
        <translation>%1, odd</translation>
    </message>
    <message>
        <source>%1, even</source>
        <translation>%1, even</translation>
    </message>
    <message>
        <source>Attenuation</source>
        <translation>Dämpfung</translation>
    </message>
    <message>
        <source>Method: %1. %2</source>
        <translation>Verfahren: %1. %2</translation>
    </message>
    <message>
        <source>Caution: %1</source>
        <translation>Achtung: %1</translation>
    </message>
    <message>
        <source>Each net at %1, with the others idle</source>
        <translation>Jedes Netz bei %1, die anderen im Leerlauf</translation>
    </message>
    <message>
        <source>Net</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Total C</source>
        <translation>Gesamtes C</translation>
    </message>
    <message>
        <source>Couples most to</source>
        <translation>Koppelt am stärksten mit</translation>
    </message>
    <message>
        <source>Differential Z₀</source>
        <translation>Differenzielles Z₀</translation>
    </message>
    <message>
        <source>Lossless diff.</source>
        <translation>Verlustlos diff.</translation>
    </message>
    <message>
        <source>Common Z₀</source>
        <translation>Gleichtakt-Z₀</translation>
    </message>
    <message>
        <source>Quality factor</source>
        <translation>Güte</translation>
    </message>
    <message>
        <source>Source for %1: %2</source>
        <translation>Quelle für %1: %2</translation>
    </message>
</context>
<context>
    <name>lw::ResultsStrip</name>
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
</context>
<context>
    <name>lw::SParameterPanel</name>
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
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Reference impedance</source>
        <translation>Bezugsimpedanz</translation>
    </message>
    <message>
        <source>%1 (near-end crosstalk)</source>
        <translation>%1 (Nahnebensprechen)</translation>
    </message>
    <message>
        <source>%1 (far-end crosstalk)</source>
        <translation>%1 (Fernnebensprechen)</translation>
    </message>
    <message>
        <source>%1 (mode conversion)</source>
        <translation>%1 (Modenkonversion)</translation>
    </message>
    <message>
        <source>Reflection of %1 between %2 ports</source>
        <translation>Reflexion von %1 zwischen %2-Toren</translation>
    </message>
    <message>
        <source>Transmission of %1 between %2 ports</source>
        <translation>Transmission von %1 zwischen %2-Toren</translation>
    </message>
    <message>
        <source>Reflection</source>
        <translation>Reflexion</translation>
    </message>
    <message>
        <source>Transmission</source>
        <translation>Transmission</translation>
    </message>
</context>
<context>
    <name>lw::SectionEditor</name>
    <message>
        <source>%1: click to type a value, or drag.</source>
        <translation>%1: zum Eingeben klicken, oder ziehen.</translation>
    </message>
    <message>
        <source>%1: drag to change it.</source>
        <translation>%1: zum Ändern ziehen.</translation>
    </message>
    <message>
        <source>Make It a &amp;Variable</source>
        <translation>Zur &amp;Variablen machen</translation>
    </message>
    <message>
        <source>Delete This C&amp;orner</source>
        <translation>Diese &amp;Ecke löschen</translation>
    </message>
    <message>
        <source>Delete a corner</source>
        <translation>Ecke löschen</translation>
    </message>
    <message>
        <source>Add a C&amp;orner</source>
        <translation>&amp;Ecke hinzufügen</translation>
    </message>
    <message>
        <source>Add a corner</source>
        <translation>Ecke hinzufügen</translation>
    </message>
    <message>
        <source>Drag sideways to change %1.</source>
        <translation>Seitwärts ziehen ändert %1.</translation>
    </message>
    <message>
        <source>Drag up or down to change %1.</source>
        <translation>Nach oben oder unten ziehen ändert %1.</translation>
    </message>
    <message>
        <source>%1 To replace the formula by a number, drag with Ctrl held.</source>
        <translation>%1 Ziehen Sie mit gedrückter Strg-Taste, um die Formel durch eine Zahl zu ersetzen.</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Drag %1</source>
        <translation>%1 ziehen</translation>
    </message>
</context>
<context>
    <name>lw::Session</name>
    <message>
        <source>%1 is moved to hold the impedance. Turn the hold off, or choose another dimension for it.</source>
        <translation>%1 wird nachgeführt, um die Impedanz zu halten. Schalten Sie das Halten aus, oder wählen Sie dafür ein anderes Maß.</translation>
    </message>
    <message>
        <source>Solve for %1</source>
        <translation>Nach %1 lösen</translation>
    </message>
    <message>
        <source>Change line type</source>
        <translation>Leitungstyp ändern</translation>
    </message>
    <message>
        <source>This type of line is never a pair. The pair comes back with a type that can be one.</source>
        <translation>Dieser Leitungstyp ist nie ein Paar. Mit einem Typ, der eines sein kann, kommt das Paar zurück.</translation>
    </message>
    <message>
        <source>%1 is left off this type of line, and comes back with the old one.</source>
        <translation>%1 entfällt bei diesem Leitungstyp und kommt mit dem vorigen zurück.</translation>
    </message>
    <message>
        <source>The target or a study uses what the design no longer has as one value: %1.</source>
        <translation>Das Ziel oder eine Studie verwendet, was der Entwurf nicht mehr als einen Wert hat: %1.</translation>
    </message>
</context>
<context>
    <name>lw::SheetInductanceEdit</name>
    <message>
        <source>Give an inductance per square, in fH, pH or nH.</source>
        <translation>Geben Sie eine Induktivität pro Quadrat an, in fH, pH oder nH.</translation>
    </message>
    <message>
        <source>The sheet inductance must be above zero.</source>
        <translation>Die Flächeninduktivität muss größer als null sein.</translation>
    </message>
</context>
<context>
    <name>lw::StackPage</name>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
</context>
<context>
    <name>lw::StackTable</name>
    <message>
        <source>Stack</source>
        <translation>Lagenaufbau</translation>
    </message>
    <message>
        <source>Layer or net</source>
        <translation>Lage oder Netz</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Maß</translation>
    </message>
    <message>
        <source>A layer&apos;s thickness, a trace&apos;s width, a circle&apos;s diameter or a row of vias&apos; place.</source>
        <translation>Die Dicke einer Lage, die Breite einer Leiterbahn, der Durchmesser eines Kreises oder die Lage einer Via-Reihe.</translation>
    </message>
    <message>
        <source>Move a part</source>
        <translation>Teil verschieben</translation>
    </message>
    <message>
        <source>plane</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
</context>
<context>
    <name>lw::StatusLine</name>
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
        <source>Solving…</source>
        <translation>Berechnung läuft…</translation>
    </message>
    <message>
        <source>Solving… The numbers on show are from before the last change.</source>
        <translation>Berechnung läuft… Die gezeigten Zahlen stammen von vor der letzten Änderung.</translation>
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
    <message>
        <source>Add a trace to see results.</source>
        <translation>Fügen Sie eine Leiterbahn hinzu, um Ergebnisse zu sehen.</translation>
    </message>
    <message>
        <source>Preview. The full-wave result follows.</source>
        <translation>Vorschau. Das Vollwellenergebnis folgt.</translation>
    </message>
    <message>
        <source>Preview. The final result follows when the drag rests.</source>
        <translation>Vorschau. Das endgültige Ergebnis folgt, sobald das Ziehen ruht.</translation>
    </message>
    <message>
        <source>Solved, with an estimated numerical error of ±%1.</source>
        <translation>Gelöst, mit einem geschätzten numerischen Fehler von ±%1.</translation>
    </message>
    <message>
        <source>Solved by an approximate method: %1.</source>
        <translation>Mit einem Näherungsverfahren gelöst: %1.</translation>
    </message>
    <message>
        <source>Solved.</source>
        <translation>Gelöst.</translation>
    </message>
    <message>
        <source>The figures are for the pair %1 and %2, with the other nets idle.</source>
        <translation>Die Werte gelten für das Paar %1 und %2, die anderen Netze sind im Leerlauf.</translation>
    </message>
    <message>
        <source>The figures are for %1, with the other nets idle.</source>
        <translation>Die Werte gelten für %1, die anderen Netze sind im Leerlauf.</translation>
    </message>
    <message>
        <source>The even mode is shown.</source>
        <translation>Gezeigt wird der Gleichtakt.</translation>
    </message>
</context>
<context>
    <name>lw::StudyPanel</name>
    <message>
        <source>%1 (out of date)</source>
        <translation>%1 (veraltet)</translation>
    </message>
    <message>
        <source>The design or the set-up has changed since these results. Run the study again.</source>
        <translation>Entwurf oder Einstellungen haben sich seit diesen Ergebnissen geändert. Starten Sie die Studie erneut.</translation>
    </message>
    <message>
        <source>This result does not fit the design as it is now. %1</source>
        <translation>Dieses Ergebnis passt nicht zum jetzigen Entwurf. %1</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Aktualisieren</translation>
    </message>
</context>
<context>
    <name>lw::SweepPanel</name>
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
        <source>Adopt sweep point</source>
        <translation>Sweep-Punkt übernehmen</translation>
    </message>
    <message>
        <source>%1. Click a point to adopt it.</source>
        <translation>%1. Klicken Sie auf einen Punkt, um ihn zu übernehmen.</translation>
    </message>
    <message>
        <source>%1. Click a point to adopt it. Steps with no solution: %2 of %3.</source>
        <translation>%1. Klicken Sie auf einen Punkt, um ihn zu übernehmen. Schritte ohne Lösung: %2 von %3.</translation>
    </message>
    <message>
        <source>The design has nothing to vary yet.</source>
        <translation>Der Entwurf hat noch nichts, was sich variieren ließe.</translation>
    </message>
</context>
<context>
    <name>lw::TargetsPage</name>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>Impedanz</translation>
    </message>
    <message>
        <source>Pair&apos;s gap</source>
        <translation>Paarabstand</translation>
    </message>
    <message>
        <source>To ground</source>
        <translation>Zur Masse</translation>
    </message>
    <message>
        <source>Add Target</source>
        <translation>Ziel hinzufügen</translation>
    </message>
    <message>
        <source>Single</source>
        <translation>Einzeln</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Paar</translation>
    </message>
    <message>
        <source>Leave it empty for the fab&apos;s smallest gap, opened as far as the smallest width needs.</source>
        <translation>Leer lassen für den kleinsten Abstand des Herstellers, so weit geöffnet, wie es die kleinste Breite verlangt.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>The gap to a ground on each side, on the same layer.</source>
        <translation>Der Abstand zu einer Masse auf jeder Seite, auf derselben Lage.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>Remove this target</source>
        <translation>Dieses Ziel entfernen</translation>
    </message>
</context>
<context>
    <name>lw::TaskBar</name>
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
    <name>lw::TolerancePanel</name>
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
    <name>lw::Words</name>
    <message>
        <source>Layers below</source>
        <translation>Schichten unten</translation>
    </message>
    <message>
        <source>Layers above</source>
        <translation>Schichten oben</translation>
    </message>
    <message>
        <source>Frequencies: From</source>
        <translation>Frequenzen: Von</translation>
    </message>
    <message>
        <source>Frequencies: To</source>
        <translation>Frequenzen: Bis</translation>
    </message>
    <message>
        <source>Frequencies: Points</source>
        <translation>Frequenzen: Punkte</translation>
    </message>
    <message>
        <source>Ground plane width</source>
        <translation>Breite der Massefläche</translation>
    </message>
    <message>
        <source>Plane thickness</source>
        <translation>Dicke der Massefläche</translation>
    </message>
    <message>
        <source>Side ground width</source>
        <translation>Breite der Seitenmassen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Solder mask</source>
        <translation>Lötstopplack</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Deckschicht</translation>
    </message>
    <message>
        <source>Ground plane</source>
        <translation>Massefläche</translation>
    </message>
    <message>
        <source>Back metal</source>
        <translation>Rückseite</translation>
    </message>
</context>
<context>
    <name>lw::Workspace</name>
    <message>
        <source>This design</source>
        <translation>Dieser Entwurf</translation>
    </message>
    <message>
        <source>Full-wave solution</source>
        <translation>Vollwellenlösung</translation>
    </message>
    <message>
        <source>Field solution</source>
        <translation>Feldlösung</translation>
    </message>
    <message>
        <source>Quasi-static</source>
        <translation>Quasistatisch</translation>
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
