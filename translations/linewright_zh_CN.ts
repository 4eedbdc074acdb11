<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Examples</name>
    <message>
        <source>V-groove CPW on silicon, groove at 20 µm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V-groove CPW on silicon, groove at 31 µm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V-groove microstrip on silicon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grounded CPW on silicon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Microstrip on silicon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CPW on oxide over doped silicon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CPW on gallium arsenide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Four-layer FR-4 microstrip under mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>100 Ω pair on FR-4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stripline in FR-4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grounded CPW on FR-4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coplanar strips</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parallel plates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweep: gap against groove distance at 50 Ω</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison: five 50 Ω lines</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Figure</name>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance along the edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Real</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imaginary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counter-clockwise from x = %1, y = %2. Dashed lines mark the corners.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name must end in .png, .svg or .pdf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shaded: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 already exists. Do you want to replace it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low-frequency limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit by perturbation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, difference from %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, one strip in the odd mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, one strip in the even mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, estimated error %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resistance R</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inductance L</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attenuation α</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Impedance Re Z₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effective permittivity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conductance G</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capacitance C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phase delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reactance Im Z₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attenuation by part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surface current for 1 A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Internal impedance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return strip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side grounds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back metal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dielectric</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radiation</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Preferences</name>
    <message>
        <source>System Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>System Colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Studies</name>
    <message>
        <source>%1 (%2 %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, odd mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, even mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No solution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lossless impedance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At %1, held at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 matters most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change in Z₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change in attenuation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differential Z₀ at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Z₀ at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yield %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. %2 samples, seed %3.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cli</name>
    <message>
        <source>Example:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This option is repeated. Keep the one that you mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such command. The nearest is &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The command %1 has no such option. The nearest is &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solves planar transmission lines from their design files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add --help to a command for its options.
Exit status: 0 done, 2 bad input or usage, 3 no solution.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Add --help for the usage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A frequency must be 0, or within the limits of %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--at: &quot;0,%1&quot; is taken as two frequencies. For one, write 0.%1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1,%2&quot; is ambiguous: the comma may be a decimal one. For one frequency write %1.%2, and for two give each its unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With its new type, the line has %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A design file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change a value of the design, as in line.gap=21um. Repeatable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One of %1. The default, filament, is the most accurate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The internal impedance of the maps and ribbons: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How a map&apos;s resistance is made exact at DC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mode of a pair. The default is odd.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequencies, as in 1GHz,4.64e10, in place of the file&apos;s range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The default is CSV, or JSON if OUT ends in .json</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write to a file instead of standard output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method %1 has no internal impedance to choose. Use --method map, thin-map or ribbon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This option needs --method map or thin-map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more than the limit of %1 frequency points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This command takes one frequency, not a list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This must be above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This option is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print several designs, and those pinned in them, side by side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frequency of the results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A subcircuit needs a frequency above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--mode has no effect, because an export holds every mode of the line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pair has four ports, so the name must end in .s4p or .cir.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A single line has two ports, so the name must end in .s2p or .cir.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The length of the line, as in 10mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The impedance of the ports. The default is 50.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OUT.s2p, or OUT.s4p for a pair, or OUT.cir for SPICE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a length of line as Touchstone or as a SPICE subcircuit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lossless impedance to hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frequency at which the loss is to be least</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A value that may move. Repeatable. The default is the search saved in the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the design that was found to a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the design with the least loss at a fixed impedance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own materials go in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the material library, with sources</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the RMS residual went from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Touchstone file of the shorter line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Touchstone file of the longer line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much longer the longer line is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A rough effective permittivity, to count whole turns of phase in sparse data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Get effective permittivity and attenuation from two measured lengths of a line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A CSV table of measurements, such as extract prints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A material value to fit. Repeatable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to print. The default is the first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the fitted design to a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit material values to a measurement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard output cannot be written: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>note: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The heading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overlay a measured table. Repeatable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit of dimensions. The default is um</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit of attenuation, whose length R, L, G and C follow. The default is dB/cm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>0 Hz has no place on a logarithmic axis. Add --frequency-scale linear.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 shows one design by one method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs a second file, --compare or --measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It applies only to the quantities along an edge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs one frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only filaments give the fields along an edge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line has no such conductor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no column for %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot one quantity of one or more designs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One of: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overlay another method. Repeatable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot each curve&apos;s difference from the first, in percent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the map&apos;s low-frequency limits to r and l</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The vertical axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The horizontal axis. The default is log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whose edge to follow. The default is strip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture to write: .png, .svg or .pdf</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A page has room for %1 frequencies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a one-page report: drawing, materials, results, plots and error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frequencies of the table. The first also leads the page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The page to write: .pdf, .svg or .png</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only --method filament estimates its error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a fraction below 1, or a percentage such as 0.1%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This design is a single line. line.spacing makes a pair.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--mode has no effect, because this design is a single line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print a pair&apos;s odd, even, differential and common impedance, and its coupling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the estimated relative errors of R, L, G and C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refine until the estimated error is below this, as in 0.1%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print R, L, G, C, impedance and loss against frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--vary steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--hold-z0 and --by go together. Give both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Even steps, ends included. The default is the sweep saved in the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the lossless impedance at every step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value that moves to hold it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step one value, with or without the impedance held</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 = %2 gives %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The impedance to meet: for a pair, the differential one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value to solve for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meet Re Z0 at this frequency, instead of the lossless impedance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve one dimension for an impedance, and print the design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the design to a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 samples lie between %3 and %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plus or minus an amount or a percentage. Repeatable. The default is the file&apos;s tolerances.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frequency of the ranking and the yield</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The impedances that pass. The default is the design&apos;s own ±10%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of Monte Carlo samples. The default is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same seed gives the same samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With normal, the default, a tolerance is three standard deviations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rank fabrication tolerances, and estimate the yield</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>%1 is %2, outside the range from %3 to %4 of the dispersion correction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width over the height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The substrate&apos;s permittivity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above %1 the substrate is over a tenth of a free-space wavelength thick, which is outside the range of the dispersion correction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width over the gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The radiation loss is doubtful: its formula needs a substrate deeper, and grounds wider, than the distance between the grounds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above %1, ten times the onset of the substrate&apos;s first TE wave, the frequency is outside the range of the dispersion correction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above %1 the grounds are over a wavelength apart, which is outside the range of the radiation formula.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effective permittivity: dispersion by Kirschning and Jansen (1982), for width/height from 0.1 to 100, permittivity up to 20 and height up to 0.13 free-space wavelengths.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Impedance: dispersion by Jansen and Kirschning (1983), for width/height from 0.1 to 10, permittivity up to 18 and height up to 0.1 free-space wavelengths.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effective permittivity and impedance: dispersion by Frankel, Gupta, Valdmanis and Mourou (1991), for width/height and width/gap from 0.1 to 5, permittivity from 1.5 to 50 and up to ten times the onset of the substrate&apos;s first TE wave.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radiation loss: by Frankel, Gupta, Valdmanis and Mourou (1991), for a deep substrate and wide grounds that are less than a wavelength apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stripline in one dielectric is TEM, and needs no dispersion correction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no dispersion model for this line, so its results are quasi-static. A single microstrip and a single CPW without back metal have one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dispersion correction is an estimate here: it was derived for bare metal on one insulating substrate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extraction needs two two-port measurements.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two files share no frequencies. The first runs from %1, the second from %2. Measure both lines with the same sweep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One of the files does not transmit both ways, so it is not a line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two files hold the same line. Extraction needs two lengths.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The difference in length must be from 1 nm to 10 km.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An effective permittivity is at least 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first file seems to hold the longer line, so the two were exchanged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only %1 of the %2 frequencies can be used in both files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The phase may be out by whole turns, and the effective permittivity with it. Give an estimate of that, or measure from a lower frequency in finer steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The effective permittivity comes out near %1. Check the difference in length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 stopped at its limit of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not determined by these data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data cannot tell “%1” from “%2” (correlation %3). Fix one of them, or measure over a wider band.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fit was still moving when it stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a material value that a fit can move.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose at least one material value to fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fit needs more measured numbers than it has values to find.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give bounds for 2 to %1 parameters: holding the impedance uses one up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lower bound must be above zero and below the upper.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bounds must lie between %1 and %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This line is not a pair. Give it a spacing first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No design inside the bounds could be solved. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No design inside the bounds has %1. Those tried reach %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method gives no physical result at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below %1 the metal is under three skin depths thick, and the perturbation formula does not hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above %1 the metal is over ten skin depths thick, and the knife edges of the thin-metal map overstate R.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effective permittivity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attenuation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inductance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conductance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capacitance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The length must be between %1 and %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thick-metal map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thin-metal map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Perturbation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ribbons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filaments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tapered line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plane wave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numerical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tolerance of %1 is out of reach: the finest mesh allowed gives %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (internal impedance: %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is outside the limits, which are %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give from 1 to %1 frequencies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frequency must be between %1 and %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The impedance must be between %1 and %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This parameter is named twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sweep takes from 1 to %1 steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ends of a sweep must be finite.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sweep between two different values needs at least 2 steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The swept parameter cannot also hold the impedance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No result at %1 = %2. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line cannot be built with any value inside the bounds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the impedance steps past %2 near %3, and comes no closer than %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No value of %1 gives %2. Between %3 and %4 it reaches %5 to %6.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give at least one parameter a tolerance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take from 2 to %1 samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The window must run from a lower impedance to a higher one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tolerance must be above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design has no such value for a tolerance to act on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the end of this tolerance the line cannot be built. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too few of the samples can be built. Tighten the tolerances.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of the %2 samples cannot be built, and count against the yield.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above %1 a higher mode can travel between the planes, so the quasi-TEM result is not the whole story.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above %1 the cross-section is over a tenth of a wavelength across. The quasi-TEM assumption fails: expect dispersion and radiation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above %1 the substrate is over a quarter of a wavelength thick. The line can leak into surface waves, which a quasi-TEM result leaves out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above %1 eddy currents in the conducting substrate start to add to R, and they are not modelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A conformal map cannot represent a pair: it turns one strip and its return into parallel plates. Use the filament method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A conformal map cannot represent a cover: it has one dielectric, the substrate. Use the filament method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A conformal map cannot represent layers: it has one dielectric, the substrate. Use the filament method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The thin-metal map cannot represent sloping walls: its metal has no thickness. Use the filament method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A conformal map cannot represent sloping walls on two equal strips: it needs their symmetry. Use the filament method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flux tubes of this geometry could not be traced. Use the filament method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The map takes the grounds as unbounded, but about %1% of its field ends beyond their real edges, so its results are doubtful. Use the filament method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The conformal map did not converge for this geometry. Use the filament method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two surfaces of the cross-section lie too close together to be told apart. Make them coincide, or move one slightly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The boundary elements gave no solution for these permittivities.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dielectrics would need %1 boundary elements, and the limit is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The boundary elements failed their own check on this cross-section.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The filaments did not converge over so wide a band. Lower frequencies.stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The metal is so many skin depths thick that it would need %1 filaments, and the limit is %2. Lower frequencies.stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The filaments lost their precision: the skin depth is too small for the size of the cross-section. Lower frequencies.stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The boundary elements lost their precision: a layer or a conductor is too thin for the size of the cross-section.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ribbons have no physical solution with this internal impedance. Use another, or the filament method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type %1 does not take this key. The nearest valid key is &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more than the limit of %1 layers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This version of Linewright reads format %1, not format %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This must be above zero. To do without it, leave the key out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This list may have at most %1 entries.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tolerance is relative or absolute, not both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This must be “normal” or “uniform”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You do not have permission to read this file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be written, because its folder does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be written, because it or its folder is read-only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be written, because the disk is full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is larger than the file size limit of %1 MiB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This key is repeated. Keep the one that you mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This number is too large.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file ends too early. It may have been cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JSON allows no comma before a closing bracket: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JSON allows no comments: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JSON needs straight double quotes: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not valid JSON. Check the quotes and commas up to here: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The brackets go deeper than the nesting limit of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One object holds more than the limit of %1 keys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This must be a JSON object: keys and values in braces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This key is unknown. The nearest valid key is &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This key is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This must be a list in square brackets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This must be text in quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This must be true or false, without quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This must be a number, in quotes if it has a unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your material library cannot be read. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library has no material &quot;%1&quot;. The nearest is &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A material in the library needs a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more than the limit of %1 materials.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No header was found. It must name the frequency and something measured, as in “Frequency (GHz), eps_eff, Loss (dB/cm)”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This row holds neither numbers nor known units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” and another column hold the same quantity. Keep one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column “%1” needs its full unit in its heading, as in “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1”, under “%2”, is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more cells than headings. With decimal commas, separate the cells by semicolons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frequency is missing or out of range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more than %1 frequencies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table holds no measured values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” could be a decimal or a number of thousands. Use one decimal mark throughout, and no grouping.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every loss is negative. Give attenuation as a positive number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form KEY=VALUE, as in line.gap=21um.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This must be true or false.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such layer. Layers are numbered from 0, without gaps, up to a limit of %1 layers, as in %2.0.thickness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A new layer needs this value too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No passive circuit follows this line&apos;s impedance across the band, so the circuit&apos;s S11 is out by as much as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line is %1 wavelengths long at %2, and from %3 up the circuit&apos;s S21 is out by as much as %4. Shorten the line, lower the band, or give a lossy dielectric the frequency at which its values hold, which makes it causal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a text file, or it is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file ends in the middle of a frequency&apos;s data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds no network data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file announces %1 frequencies but holds %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This must be a whole number from 1 to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A reference impedance must be above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hybrid parameters are not supported. Save the data as S-parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” does not belong in the option line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A keyword lacks its closing bracket.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There must be one reference impedance for each port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This keyword must come before the network data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not supported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The option line, such as “# GHz S RI R 50”, must come before the data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The numbers do not add up: with %1 ports, each frequency takes %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frequency is out of range. Check the unit in the option line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frequencies must rise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These numbers give no finite S-parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A version 1 Touchstone file has one reference impedance for all ports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This must be a whole number within the limits of %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous: the number could be %2 or %3. Write one of those.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coplanar waveguide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grounded CPW</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V-groove CPW</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Microstrip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V-groove microstrip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coplanar strips</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parallel plates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stripline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a line type. The nearest is &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ground width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Groove distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Groove angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back thickness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conductivity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RMS roughness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nodule radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nodule surface ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Permittivity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loss tangent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This %1 design has no such key. The nearest is &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Metal: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return metal: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Substrate: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cover: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layer %1 below: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layer %1 above: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous: the m could mean milli or mega. Write M for mega, or give the value without a prefix.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a plain number, with no unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not end in a unit that fits here. Use one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too long to be a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A value is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no unit. Add one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too large or too small to be used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not allowed: it must be positive, from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limit is %1 layers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is more than the limit of %2 times %3, which is %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The walls lean in so far that the strip or a ground has no top face.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The walls lean out so far that two conductors touch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A %1 line cannot be a pair.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is more than line.height, %2. Make them equal for no groove.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is too narrow for the groove, whose mouth is %2 wide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The layers are %1 thick, but the substrate is only %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The layers are %1 thick, but the top plane is only %2 up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is more than line.height_above, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give an RMS roughness or Huray&apos;s nodules, not both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Huray&apos;s model needs both nodule_radius and nodule_ratio.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is too high for a wideband Debye model: the permittivity would fall below 1 at high frequency. Remove &quot;at&quot; to keep the values constant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is below the start, %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::BodyPainter</name>
    <message>
        <source>|J| in A/mm² for 1 A at %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::ComparisonPanel</name>
    <message>
        <source>Plotted quantity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin this design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adopt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin this design, then change it, to compare the two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At %1. %2. A pair&apos;s values are those of one strip.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At %1. %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename pin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove pin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adopt pinned design</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::DesignForm</name>
    <message>
        <source>Metal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Different return metal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return metal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Substrate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>constant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a frequency, the values hold there and follow a causal wideband Debye model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sloping walls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rough (RMS)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rough (Huray)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change roughness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surface</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layer %1 above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layer %1 below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stack-up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a Dielectric</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a dielectric</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cover (Mask or Passivation)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flat Layer Above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flat Layer Below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove a dielectric</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change frequencies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dispersion and radiation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds published corrections beyond the quasi-TEM model, where the line type has any.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::Document</name>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::ExportButton</name>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JSON table (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::ExportCommands</name>
    <message>
        <source>&amp;Report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Drawing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;All Plots…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One &amp;Plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>T&amp;ouchstone…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;SPICE Subcircuit…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy &amp;Drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy &amp;All Plots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy One &amp;Plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy &amp;Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JSON table (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report is in %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::ExtractionDialog</name>
    <message>
        <source>Extract from Two Lengths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>long minus short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>optional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It counts the whole turns of phase where the frequencies are too far apart to do so.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two lengths of one line, measured with the same connectors, give its attenuation and effective permittivity. The connectors drop out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Extract</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short Line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Long line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Long Line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference in length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rough effective permittivity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two-port Touchstone file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Touchstone files (*.s2p *.ts)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a file for each line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the difference in length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::FigureCanvas</name>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::FigureView</name>
    <message>
        <source>&amp;Export Plot…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy Plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reset Zoom</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::FileCommands</name>
    <message>
        <source>&amp;New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linewright design (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear the List</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::FitList</name>
    <message>
        <source>Value to fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values to fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ± %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ± ?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One standard deviation, from the scatter of the residual. It does not cover errors in the dimensions or in the model.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::HelpDialogs</name>
    <message>
        <source>The drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change a dimension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag its handle or its label. Esc takes the drag back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the label, and type in any unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By keyboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left and Right choose a dimension, Up and Down step it, and Enter types it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom, pan and fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn the wheel, drag the background, and double-click it. Or use + and −, Shift with the arrows, and Home.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fields</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step a value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up and Down, or Page Up and Page Down for ten steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the cursor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click, or use Left and Right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turn the wheel or drag a box, drag with Shift, and double-click.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot something else</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the plot&apos;s title.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mouse and Keyboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Designs planar transmission lines, and solves their fields as you drag.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linewright is based in part on the work of the Qwt project (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It also uses Qt %1, Eigen, Boost.Math, nlohmann/json and CLI11.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The German and Simplified Chinese texts are model-translated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Linewright</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::HoldPanel</name>
    <message>
        <source>Hold Z₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeps the lossless impedance at the target through every edit, by moving one dimension.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target impedance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by moving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves the dimension once, to meet the target.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the Lossless Z₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For Re Z₀ at the Cursor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold Zdiff</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::LeastLossPanel</name>
    <message>
        <source>Find least loss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adopt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least loss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick the dimensions that may move, and give their bounds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes the design that was found the present one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeps the design that was found for comparison.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adopt least-loss design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lossless impedance. For a pair, that is the differential one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Impedance to hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>May move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold Z₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, lower bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, upper bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attenuation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differential Z₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lossless Z₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (min)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (max)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least loss at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. The best of %2 designs loses %3 less than the start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. The best of %2 designs loses %3 more than the start, which is off the impedance or outside the bounds.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::LossBar</name>
    <message>
        <source>Attenuation by part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::MainWindow</name>
    <message>
        <source>Linewright did not close properly. This is the work that was not saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Mouse and Keyboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Linewright</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::MaterialChooser</name>
    <message>
        <source>Custom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (custom)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add to Library…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove from Library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add to Library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A data sheet, a paper or a measurement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Source:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::MeasurementPanel</name>
    <message>
        <source>Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adopt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the measurement as a CSV table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest frequency to fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest frequency to fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lowest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>highest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the fitted values into the design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two Lengths…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extract the line from the Touchstone files of two lengths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequencies to fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Measured Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Measurement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick the values to fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fit is doubtful: see below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the RMS residual goes from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adopt fitted materials</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::MeasurementPlots</name>
    <message>
        <source>%1: model minus measurement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model − measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To compare the design with a real line, extract it from two measured lengths, or open a table of frequency and attenuation or effective permittivity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::Menus</name>
    <message>
        <source>&amp;Hold Z₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+H</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Solve for Z₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Return</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Pin This Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+P</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove All Pins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove all pins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Internal Impedance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each Method&apos;s Default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;DC Correction of the Maps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scaled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Mode of a Pair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Odd</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Even</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Overlay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Other Mode of a Pair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low-Frequency Limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit Drawing and Plots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Go to the Drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current &amp;Density</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+J</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field Lines and &amp;Equipotentials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::PanelTabs</name>
    <message>
        <source>Plots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least Loss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tolerances</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S-Parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of lines as built</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::PlotMenuButton</name>
    <message>
        <source>Choose what this plot shows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Along a conductor&apos;s edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conductor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logarithmic scale</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::PlotPanel</name>
    <message>
        <source>Difference in %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot how far each other curve is from the first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log f</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear f</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit of loss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The currents appear when the design is at rest.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::QuantityEdit</name>
    <message>
        <source>The value must be between %1 and %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::Readout</name>
    <message>
        <source>Results at the cursor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loss α</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ε eff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re Z₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lossless Z₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Im Z₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differential</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Common</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Odd</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Even</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::Recovery</name>
    <message>
        <source>Another window has already recovered this work.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved work cannot be kept safe from a crash. %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::ReportPage</name>
    <message>
        <source>Method and accuracy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, symmetric pair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linewright %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Odd-mode loss at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loss at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Odd mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Even mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cautions below apply to the shaded frequencies.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::ReportText</name>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method is an approximation and does not estimate its own error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimated numerical error, from a finer mesh: at most %1 in R, %2 in L, %3 in G and %4 in C.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Materials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Metal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conductivity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nodule radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surface ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All conductors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dielectric</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Given at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layer %1 above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layer %1 below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Substrate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results for one strip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, odd</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, even</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differential impedance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Common impedance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attenuation, odd</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lossless impedance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attenuation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effective permittivity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method: %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Caution: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::SParameterPanel</name>
    <message>
        <source>S31 (near-end crosstalk)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S41 (far-end crosstalk)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single-ended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differential</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Common mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear f</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log f</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Touchstone…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export SPICE…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference impedance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 between %2 ports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reflection of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transmission of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Four-port Touchstone file (*.s4p)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two-port Touchstone file (*.s2p)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Touchstone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export SPICE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SPICE subcircuit (*.cir)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1, whose S21 is within %2 of the line&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::SectionEditor</name>
    <message>
        <source>Cover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layer %1 below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layer %1 above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cross-section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: click to type a value, or drag.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: drag to change it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::Session</name>
    <message>
        <source>Change %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is moved to hold the impedance. Turn the hold off, or choose another dimension for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve for %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::StatusLine</name>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest estimated errors in the band: R %1, L %2, G %3, C %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No solution.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not overlaid. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin %1 is not shown. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solving… The numbers on show are from before the last change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, odd mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, even mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview: %1, %2. The final solution follows when the drag rests.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, ±%2, %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Here the map reads %1 in R and %2 in Z₀.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Here it reads %1 in R and %2 in Z₀ against the field solution.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::StudyPanel</name>
    <message>
        <source>%1 (out of date)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design or the set-up has changed since these results. Run the study again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::SweepPanel</name>
    <message>
        <source>Run sweep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot of the result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot of the held dimension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold Z₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeps the lossless impedance at every step. For a pair, that is the differential one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lossless impedance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By moving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose what to vary, and run the sweep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No step has a solution.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Click a point to adopt its design.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Click a point to adopt its design. Steps with no solution: %2 of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adopt sweep point</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::TaskBar</name>
    <message>
        <source>Cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n more in the tool tip)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>linewright::TolerancePanel</name>
    <message>
        <source>Run samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Varies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By ±</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bands on the plots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick what varies in fabrication, and run the samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rank by Z₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rank by loss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shades the range that holds %1 of the samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table of sensitivities</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table of the yield</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table of the bands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot of sensitivities</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot of the yield</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal, ±3σ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest good Z₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest good Z₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, tolerance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As a percentage of the value, or in the value&apos;s own unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yield %1 (%2 to %3 with 95 % confidence). Z₀ has a mean of %4 and a standard deviation of %5.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>linewright::Workspace</name>
    <message>
        <source>Cursor frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frequency of the readout. A click on a plot moves it too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change line type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, odd mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, even mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This design</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Designs planar transmission lines. For scripts, see linewright-cli.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows this help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design files, each opened in its own window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no display. linewright-cli needs none.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
