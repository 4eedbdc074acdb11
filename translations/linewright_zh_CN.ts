<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Examples</name>
    <message>
        <source>V-groove CPW on silicon, groove at 20 µm</source>
        <translation>硅基 V 形槽 CPW，槽距 20 µm</translation>
    </message>
    <message>
        <source>V-groove CPW on silicon, groove at 31 µm</source>
        <translation>硅基 V 形槽 CPW，槽距 31 µm</translation>
    </message>
    <message>
        <source>V-groove microstrip on silicon</source>
        <translation>硅基 V 形槽微带线</translation>
    </message>
    <message>
        <source>Grounded CPW on silicon</source>
        <translation>硅基接地 CPW</translation>
    </message>
    <message>
        <source>Microstrip on silicon</source>
        <translation>硅基微带线</translation>
    </message>
    <message>
        <source>CPW on oxide over doped silicon</source>
        <translation>掺杂硅氧化层上的 CPW</translation>
    </message>
    <message>
        <source>CPW on gallium arsenide</source>
        <translation>砷化镓基 CPW</translation>
    </message>
    <message>
        <source>Four-layer FR-4 microstrip under mask</source>
        <translation>四层 FR-4 板阻焊下的微带线</translation>
    </message>
    <message>
        <source>100 Ω pair on FR-4</source>
        <translation>FR-4 上的 100 Ω 差分对</translation>
    </message>
    <message>
        <source>Stripline in FR-4</source>
        <translation>FR-4 带状线</translation>
    </message>
    <message>
        <source>Grounded CPW on FR-4</source>
        <translation>FR-4 上的接地 CPW</translation>
    </message>
    <message>
        <source>Coplanar strips</source>
        <translation>共面带线</translation>
    </message>
    <message>
        <source>Parallel plates</source>
        <translation>平行板线</translation>
    </message>
    <message>
        <source>Sweep: gap against groove distance at 50 Ω</source>
        <translation>扫描：50 Ω 时缝宽随槽距的变化</translation>
    </message>
    <message>
        <source>Comparison: five 50 Ω lines</source>
        <translation>比较：五种 50 Ω 传输线</translation>
    </message>
</context>
<context>
    <name>Figure</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Distance along the edge</source>
        <translation>沿边缘的距离</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Real</source>
        <translation>实部</translation>
    </message>
    <message>
        <source>Imaginary</source>
        <translation>虚部</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Counter-clockwise from x = %1, y = %2. Dashed lines mark the corners.</source>
        <translation>从 x = %1、y = %2 起沿逆时针方向。虚线标出拐角。</translation>
    </message>
    <message>
        <source>Method: %1.</source>
        <translation>方法：%1。</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>The name must end in .png, .svg or .pdf.</source>
        <translation>文件名必须以 .png、.svg 或 .pdf 结尾。</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>导出图片</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG 图片 (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG 图形 (*.svg)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF 文档 (*.pdf)</translation>
    </message>
    <message>
        <source>Shaded: %1</source>
        <translation>阴影区：%1</translation>
    </message>
    <message>
        <source>%1 already exists. Do you want to replace it?</source>
        <translation>%1 已存在。要替换它吗？</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>总计</translation>
    </message>
    <message>
        <source>Low-frequency limit</source>
        <translation>低频极限</translation>
    </message>
    <message>
        <source>Limit by perturbation</source>
        <translation>微扰法极限</translation>
    </message>
    <message>
        <source>%1, difference</source>
        <translation>%1，偏差</translation>
    </message>
    <message>
        <source>%1, difference from %2</source>
        <translation>%1，相对于 %2 的偏差</translation>
    </message>
    <message>
        <source>%1, one strip in the odd mode</source>
        <translation>%1，奇模下的单根导带</translation>
    </message>
    <message>
        <source>%1, one strip in the even mode</source>
        <translation>%1，偶模下的单根导带</translation>
    </message>
    <message>
        <source>%1, estimated error %2</source>
        <translation>%1，估计误差 %2</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>相位</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation>幅度</translation>
    </message>
    <message>
        <source>Resistance R</source>
        <translation>电阻 R</translation>
    </message>
    <message>
        <source>Inductance L</source>
        <translation>电感 L</translation>
    </message>
    <message>
        <source>Attenuation α</source>
        <translation>衰减 α</translation>
    </message>
    <message>
        <source>Impedance Re Z₀</source>
        <translation>阻抗 Re Z₀</translation>
    </message>
    <message>
        <source>Effective permittivity</source>
        <translation>有效介电常数</translation>
    </message>
    <message>
        <source>Conductance G</source>
        <translation>电导 G</translation>
    </message>
    <message>
        <source>Capacitance C</source>
        <translation>电容 C</translation>
    </message>
    <message>
        <source>Phase delay</source>
        <translation>相时延</translation>
    </message>
    <message>
        <source>Reactance Im Z₀</source>
        <translation>电抗 Im Z₀</translation>
    </message>
    <message>
        <source>Attenuation by part</source>
        <translation>各部分的衰减</translation>
    </message>
    <message>
        <source>Surface current for 1 A</source>
        <translation>1 A 时的表面电流</translation>
    </message>
    <message>
        <source>Internal impedance</source>
        <translation>内阻抗</translation>
    </message>
    <message>
        <source>Strip</source>
        <translation>导带</translation>
    </message>
    <message>
        <source>Return strip</source>
        <translation>回流导带</translation>
    </message>
    <message>
        <source>Side grounds</source>
        <translation>两侧地</translation>
    </message>
    <message>
        <source>Planes</source>
        <translation>地平面</translation>
    </message>
    <message>
        <source>Back metal</source>
        <translation>背面金属</translation>
    </message>
    <message>
        <source>Dielectric</source>
        <translation>介质</translation>
    </message>
    <message>
        <source>Radiation</source>
        <translation>辐射</translation>
    </message>
</context>
<context>
    <name>Preferences</name>
    <message>
        <source>System Language</source>
        <translation>系统语言</translation>
    </message>
    <message>
        <source>System Colours</source>
        <translation>系统配色</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
</context>
<context>
    <name>Studies</name>
    <message>
        <source>%1 (%2 %3)</source>
        <translation>%1（%2 %3）</translation>
    </message>
    <message>
        <source>Pin design</source>
        <translation>固定设计</translation>
    </message>
    <message>
        <source>%1, odd mode</source>
        <translation>%1，奇模</translation>
    </message>
    <message>
        <source>%1, even mode</source>
        <translation>%1，偶模</translation>
    </message>
    <message>
        <source>No solution</source>
        <translation>无解</translation>
    </message>
    <message>
        <source>Lossless impedance</source>
        <translation>无耗阻抗</translation>
    </message>
    <message>
        <source>At %1, held at %2</source>
        <translation>频率 %1，保持 %2</translation>
    </message>
    <message>
        <source>At %1</source>
        <translation>频率 %1</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%2 所需的%1</translation>
    </message>
    <message>
        <source>%1 matters most</source>
        <translation>%1影响最大</translation>
    </message>
    <message>
        <source>Change in Z₀</source>
        <translation>Z₀ 的变化</translation>
    </message>
    <message>
        <source>Low end</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>High end</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Change in attenuation</source>
        <translation>衰减的变化</translation>
    </message>
    <message>
        <source>Inside</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>Outside</source>
        <translation>超差</translation>
    </message>
    <message>
        <source>Differential Z₀ at %1</source>
        <translation>%1 处的差分 Z₀</translation>
    </message>
    <message>
        <source>Z₀ at %1</source>
        <translation>%1 处的 Z₀</translation>
    </message>
    <message>
        <source>Yield %1</source>
        <translation>良率 %1</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>样本数</translation>
    </message>
    <message>
        <source>%1. %2 samples, seed %3.</source>
        <translation>%1。%2 个样本，随机种子 %3。</translation>
    </message>
</context>
<context>
    <name>cli</name>
    <message>
        <source>Example:</source>
        <translation>示例：</translation>
    </message>
    <message>
        <source>This option is repeated. Keep the one that you mean.</source>
        <translation>此选项重复出现。请只保留需要的那个。</translation>
    </message>
    <message>
        <source>There is no such command. The nearest is &quot;%1&quot;.</source>
        <translation>没有此命令。最接近的是“%1”。</translation>
    </message>
    <message>
        <source>The command %1 has no such option. The nearest is &quot;%2&quot;.</source>
        <translation>命令 %1 没有此选项。最接近的是“%2”。</translation>
    </message>
    <message>
        <source>Solves planar transmission lines from their design files.</source>
        <translation>根据设计文件求解平面传输线。</translation>
    </message>
    <message>
        <source>Add --help to a command for its options.
Exit status: 0 done, 2 bad input or usage, 3 no solution.</source>
        <translation>在命令后加 --help 可查看其选项。
退出状态：0 完成，2 输入或用法有误，3 无解。</translation>
    </message>
    <message>
        <source>%1. Add --help for the usage.</source>
        <translation>%1。加 --help 可查看用法。</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>错误：%1</translation>
    </message>
    <message>
        <source>A frequency must be 0, or within the limits of %1 to %2.</source>
        <translation>频率必须为 0，或在 %1 至 %2 之间。</translation>
    </message>
    <message>
        <source>--at: &quot;0,%1&quot; is taken as two frequencies. For one, write 0.%1.</source>
        <translation>--at：“0,%1”被视为两个频率。若指一个，请写成 0.%1。</translation>
    </message>
    <message>
        <source>&quot;%1,%2&quot; is ambiguous: the comma may be a decimal one. For one frequency write %1.%2, and for two give each its unit.</source>
        <translation>“%1,%2”有歧义：逗号可能是小数点。若指一个频率，请写成 %1.%2；若指两个，请分别写上单位。</translation>
    </message>
    <message>
        <source>With its new type, the line has %1.</source>
        <translation>改变类型后，传输线的尺寸为 %1。</translation>
    </message>
    <message>
        <source>A design file</source>
        <translation>设计文件</translation>
    </message>
    <message>
        <source>Change a value of the design, as in line.gap=21um. Repeatable.</source>
        <translation>修改设计中的一个值，如 line.gap=21um。可重复。</translation>
    </message>
    <message>
        <source>One of %1. The default, filament, is the most accurate.</source>
        <translation>可选 %1。默认的 filament 最精确。</translation>
    </message>
    <message>
        <source>The internal impedance of the maps and ribbons: %1</source>
        <translation>保角映射和表面带元法所用的内阻抗：%1</translation>
    </message>
    <message>
        <source>How a map&apos;s resistance is made exact at DC</source>
        <translation>使映射的电阻在直流时精确的方式</translation>
    </message>
    <message>
        <source>The mode of a pair. The default is odd.</source>
        <translation>差分对的模式。默认为 odd。</translation>
    </message>
    <message>
        <source>Frequencies, as in 1GHz,4.64e10, in place of the file&apos;s range</source>
        <translation>频率，如 1GHz,4.64e10，用以代替文件中的范围</translation>
    </message>
    <message>
        <source>The default is CSV, or JSON if OUT ends in .json</source>
        <translation>默认为 CSV；若 OUT 以 .json 结尾则为 JSON</translation>
    </message>
    <message>
        <source>Write to a file instead of standard output</source>
        <translation>写入文件而非标准输出</translation>
    </message>
    <message>
        <source>The method %1 has no internal impedance to choose. Use --method map, thin-map or ribbon.</source>
        <translation>方法 %1 没有可选的内阻抗。请使用 --method map、thin-map 或 ribbon。</translation>
    </message>
    <message>
        <source>This option needs --method map or thin-map.</source>
        <translation>此选项需要 --method map 或 thin-map。</translation>
    </message>
    <message>
        <source>There are more than the limit of %1 frequency points.</source>
        <translation>频点数超过了 %1 的上限。</translation>
    </message>
    <message>
        <source>This command takes one frequency, not a list.</source>
        <translation>此命令只接受一个频率，不接受列表。</translation>
    </message>
    <message>
        <source>This must be above zero.</source>
        <translation>此值必须大于零。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>“%1”不在以下取值之中：%2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form %2.</source>
        <translation>“%1”不符合 %2 的格式。</translation>
    </message>
    <message>
        <source>This option is needed.</source>
        <translation>必须提供此选项。</translation>
    </message>
    <message>
        <source>Print several designs, and those pinned in them, side by side</source>
        <translation>并列输出多个设计及其中固定的设计</translation>
    </message>
    <message>
        <source>The frequency of the results</source>
        <translation>结果对应的频率</translation>
    </message>
    <message>
        <source>A subcircuit needs a frequency above zero.</source>
        <translation>子电路需要大于零的频率。</translation>
    </message>
    <message>
        <source>--mode has no effect, because an export holds every mode of the line.</source>
        <translation>--mode 不起作用，因为导出的文件包含传输线的所有模式。</translation>
    </message>
    <message>
        <source>A pair has four ports, so the name must end in .s4p or .cir.</source>
        <translation>差分对有四个端口，因此文件名必须以 .s4p 或 .cir 结尾。</translation>
    </message>
    <message>
        <source>A single line has two ports, so the name must end in .s2p or .cir.</source>
        <translation>单线有两个端口，因此文件名必须以 .s2p 或 .cir 结尾。</translation>
    </message>
    <message>
        <source>The length of the line, as in 10mm</source>
        <translation>传输线长度，如 10mm</translation>
    </message>
    <message>
        <source>The impedance of the ports. The default is 50.</source>
        <translation>端口阻抗。默认为 50。</translation>
    </message>
    <message>
        <source>OUT.s2p, or OUT.s4p for a pair, or OUT.cir for SPICE</source>
        <translation>OUT.s2p；差分对用 OUT.s4p；SPICE 用 OUT.cir</translation>
    </message>
    <message>
        <source>Write a length of line as Touchstone or as a SPICE subcircuit</source>
        <translation>将一段传输线写成 Touchstone 文件或 SPICE 子电路</translation>
    </message>
    <message>
        <source>The lossless impedance to hold</source>
        <translation>要保持的无耗阻抗</translation>
    </message>
    <message>
        <source>The frequency at which the loss is to be least</source>
        <translation>要使损耗最小的频率</translation>
    </message>
    <message>
        <source>A value that may move. Repeatable. The default is the search saved in the file.</source>
        <translation>允许变动的值。可重复。默认使用文件中保存的搜索。</translation>
    </message>
    <message>
        <source>Write the design that was found to a file</source>
        <translation>将找到的设计写入文件</translation>
    </message>
    <message>
        <source>Find the design with the least loss at a fixed impedance</source>
        <translation>在阻抗固定时寻找损耗最小的设计</translation>
    </message>
    <message>
        <source>Your own materials go in %1.</source>
        <translation>自定义材料请放在 %1 中。</translation>
    </message>
    <message>
        <source>List the material library, with sources</source>
        <translation>列出材料库及其来源</translation>
    </message>
    <message>
        <source>%1: the RMS residual went from %2 to %3.</source>
        <translation>%1：均方根残差从 %2 变为 %3。</translation>
    </message>
    <message>
        <source>The Touchstone file of the shorter line</source>
        <translation>较短线的 Touchstone 文件</translation>
    </message>
    <message>
        <source>The Touchstone file of the longer line</source>
        <translation>较长线的 Touchstone 文件</translation>
    </message>
    <message>
        <source>How much longer the longer line is</source>
        <translation>较长线比较短线长多少</translation>
    </message>
    <message>
        <source>A rough effective permittivity, to count whole turns of phase in sparse data</source>
        <translation>有效介电常数的粗略值，用于在数据稀疏时确定相位的整周数</translation>
    </message>
    <message>
        <source>Get effective permittivity and attenuation from two measured lengths of a line</source>
        <translation>由两种长度的测量结果求有效介电常数和衰减</translation>
    </message>
    <message>
        <source>A CSV table of measurements, such as extract prints</source>
        <translation>测量数据的 CSV 表，如 extract 的输出</translation>
    </message>
    <message>
        <source>A material value to fit. Repeatable.</source>
        <translation>要拟合的材料参数。可重复。</translation>
    </message>
    <message>
        <source>What to print. The default is the first.</source>
        <translation>输出的内容。默认为第一项。</translation>
    </message>
    <message>
        <source>Write the fitted design to a file</source>
        <translation>将拟合后的设计写入文件</translation>
    </message>
    <message>
        <source>Fit material values to a measurement</source>
        <translation>根据测量结果拟合材料参数</translation>
    </message>
    <message>
        <source>Standard output cannot be written: %1.</source>
        <translation>无法写入标准输出：%1。</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message>
        <source>note: %1</source>
        <translation>提示：%1</translation>
    </message>
    <message>
        <source>The heading</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>Overlay a measured table. Repeatable</source>
        <translation>叠加测量数据表。可重复</translation>
    </message>
    <message>
        <source>The unit of dimensions. The default is um</source>
        <translation>尺寸单位。默认为 um</translation>
    </message>
    <message>
        <source>The unit of attenuation, whose length R, L, G and C follow. The default is dB/cm</source>
        <translation>衰减单位，R、L、G、C 采用与其相同的长度单位。默认为 dB/cm</translation>
    </message>
    <message>
        <source>0 Hz has no place on a logarithmic axis. Add --frequency-scale linear.</source>
        <translation>对数坐标轴无法显示 0 Hz。请加上 --frequency-scale linear。</translation>
    </message>
    <message>
        <source>%1 shows one design by one method.</source>
        <translation>%1 只能显示一个设计在一种方法下的结果。</translation>
    </message>
    <message>
        <source>It needs a second file, --compare or --measured.</source>
        <translation>需要第二个文件、--compare 或 --measured。</translation>
    </message>
    <message>
        <source>It applies only to the quantities along an edge.</source>
        <translation>仅适用于沿边缘分布的量。</translation>
    </message>
    <message>
        <source>%1 needs one frequency.</source>
        <translation>%1 需要单个频率。</translation>
    </message>
    <message>
        <source>Only filaments give the fields along an edge.</source>
        <translation>只有细丝法能给出沿边缘的场。</translation>
    </message>
    <message>
        <source>This line has no such conductor.</source>
        <translation>此传输线没有该导体。</translation>
    </message>
    <message>
        <source>%1 has no column for %2.</source>
        <translation>%1 中没有%2这一列。</translation>
    </message>
    <message>
        <source>Plot one quantity of one or more designs</source>
        <translation>绘制一个或多个设计的某个量</translation>
    </message>
    <message>
        <source>One of: %1</source>
        <translation>可选：%1</translation>
    </message>
    <message>
        <source>Overlay another method. Repeatable</source>
        <translation>叠加另一种方法。可重复</translation>
    </message>
    <message>
        <source>Plot each curve&apos;s difference from the first, in percent</source>
        <translation>绘制各曲线相对第一条曲线的百分比偏差</translation>
    </message>
    <message>
        <source>Add the map&apos;s low-frequency limits to r and l</source>
        <translation>在 r 和 l 图中加入映射的低频极限</translation>
    </message>
    <message>
        <source>The vertical axis</source>
        <translation>纵轴</translation>
    </message>
    <message>
        <source>The horizontal axis. The default is log</source>
        <translation>横轴。默认为 log</translation>
    </message>
    <message>
        <source>Whose edge to follow. The default is strip</source>
        <translation>沿哪个导体的边缘。默认为 strip</translation>
    </message>
    <message>
        <source>The picture to write: .png, .svg or .pdf</source>
        <translation>要写入的图片：.png、.svg 或 .pdf</translation>
    </message>
    <message>
        <source>A page has room for %1 frequencies.</source>
        <translation>一页最多容纳 %1 个频率。</translation>
    </message>
    <message>
        <source>Write a one-page report: drawing, materials, results, plots and error</source>
        <translation>生成单页报告：截面图、材料、结果、曲线和误差</translation>
    </message>
    <message>
        <source>The frequencies of the table. The first also leads the page</source>
        <translation>表格中的频率。第一个频率也用于页首</translation>
    </message>
    <message>
        <source>The page to write: .pdf, .svg or .png</source>
        <translation>要写入的页面：.pdf、.svg 或 .png</translation>
    </message>
    <message>
        <source>Only --method filament estimates its error.</source>
        <translation>只有 --method filament 能估计自身误差。</translation>
    </message>
    <message>
        <source>Give a fraction below 1, or a percentage such as 0.1%.</source>
        <translation>请给出小于 1 的小数，或如 0.1% 的百分数。</translation>
    </message>
    <message>
        <source>This design is a single line. line.spacing makes a pair.</source>
        <translation>此设计是单线。设置 line.spacing 可使其成为差分对。</translation>
    </message>
    <message>
        <source>--mode has no effect, because this design is a single line.</source>
        <translation>--mode 不起作用，因为此设计是单线。</translation>
    </message>
    <message>
        <source>Print a pair&apos;s odd, even, differential and common impedance, and its coupling</source>
        <translation>输出差分对的奇模、偶模、差分和共模阻抗及耦合系数</translation>
    </message>
    <message>
        <source>Add the estimated relative errors of R, L, G and C</source>
        <translation>加入 R、L、G、C 的估计相对误差</translation>
    </message>
    <message>
        <source>Refine until the estimated error is below this, as in 0.1%</source>
        <translation>加密网格，直到估计误差低于此值，如 0.1%</translation>
    </message>
    <message>
        <source>Print R, L, G, C, impedance and loss against frequency</source>
        <translation>输出 R、L、G、C、阻抗和损耗随频率的变化</translation>
    </message>
    <message>
        <source>--vary steps</source>
        <translation>--vary 的步数</translation>
    </message>
    <message>
        <source>--hold-z0 and --by go together. Give both.</source>
        <translation>--hold-z0 和 --by 必须同时给出。</translation>
    </message>
    <message>
        <source>Even steps, ends included. The default is the sweep saved in the file.</source>
        <translation>等间距取值，含两端。默认使用文件中保存的扫描。</translation>
    </message>
    <message>
        <source>Hold the lossless impedance at every step</source>
        <translation>在每一步保持无耗阻抗</translation>
    </message>
    <message>
        <source>The value that moves to hold it</source>
        <translation>为保持阻抗而调整的值</translation>
    </message>
    <message>
        <source>Step one value, with or without the impedance held</source>
        <translation>扫描一个值，可选择保持阻抗</translation>
    </message>
    <message>
        <source>%1 = %2 gives %3.</source>
        <translation>%1 = %2 时得到 %3。</translation>
    </message>
    <message>
        <source>The impedance to meet: for a pair, the differential one</source>
        <translation>目标阻抗：对差分对而言为差分阻抗</translation>
    </message>
    <message>
        <source>The value to solve for</source>
        <translation>要求解的值</translation>
    </message>
    <message>
        <source>Meet Re Z0 at this frequency, instead of the lossless impedance</source>
        <translation>以此频率处的 Re Z0 而非无耗阻抗为目标</translation>
    </message>
    <message>
        <source>Solve one dimension for an impedance, and print the design</source>
        <translation>按目标阻抗求解一个尺寸，并输出设计</translation>
    </message>
    <message>
        <source>Write the design to a file</source>
        <translation>将设计写入文件</translation>
    </message>
    <message>
        <source>%1 of %2 samples lie between %3 and %4.</source>
        <translation>%2 个样本中有 %1 位于 %3 与 %4 之间。</translation>
    </message>
    <message>
        <source>Plus or minus an amount or a percentage. Repeatable. The default is the file&apos;s tolerances.</source>
        <translation>正负一个数值或百分比。可重复。默认使用文件中的公差。</translation>
    </message>
    <message>
        <source>The frequency of the ranking and the yield</source>
        <translation>排序和良率对应的频率</translation>
    </message>
    <message>
        <source>The impedances that pass. The default is the design&apos;s own ±10%.</source>
        <translation>合格的阻抗范围。默认为设计值 ±10%。</translation>
    </message>
    <message>
        <source>The number of Monte Carlo samples. The default is %1.</source>
        <translation>蒙特卡罗样本数。默认为 %1。</translation>
    </message>
    <message>
        <source>The same seed gives the same samples</source>
        <translation>相同的随机种子给出相同的样本</translation>
    </message>
    <message>
        <source>With normal, the default, a tolerance is three standard deviations</source>
        <translation>使用默认的 normal 时，公差等于三倍标准差</translation>
    </message>
    <message>
        <source>Rank fabrication tolerances, and estimate the yield</source>
        <translation>对制造公差的影响排序，并估计良率</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>%1 is %2, outside the range from %3 to %4 of the dispersion correction.</source>
        <translation>%1为 %2，超出了色散修正的适用范围 %3 至 %4。</translation>
    </message>
    <message>
        <source>The width over the height</source>
        <translation>线宽与基板厚度之比</translation>
    </message>
    <message>
        <source>The substrate&apos;s permittivity</source>
        <translation>基板的介电常数</translation>
    </message>
    <message>
        <source>Above %1 the substrate is over a tenth of a free-space wavelength thick, which is outside the range of the dispersion correction.</source>
        <translation>高于 %1 时，基板厚度超过自由空间波长的十分之一，超出了色散修正的适用范围。</translation>
    </message>
    <message>
        <source>The width over the gap</source>
        <translation>线宽与缝宽之比</translation>
    </message>
    <message>
        <source>The radiation loss is doubtful: its formula needs a substrate deeper, and grounds wider, than the distance between the grounds.</source>
        <translation>辐射损耗不可靠：其公式要求基板厚度和地的宽度都大于两地之间的距离。</translation>
    </message>
    <message>
        <source>Above %1, ten times the onset of the substrate&apos;s first TE wave, the frequency is outside the range of the dispersion correction.</source>
        <translation>高于 %1（基板最低 TE 波截止频率的十倍）时，超出了色散修正的适用范围。</translation>
    </message>
    <message>
        <source>Above %1 the grounds are over a wavelength apart, which is outside the range of the radiation formula.</source>
        <translation>高于 %1 时，两地间距超过一个波长，超出了辐射公式的适用范围。</translation>
    </message>
    <message>
        <source>Effective permittivity: dispersion by Kirschning and Jansen (1982), for width/height from 0.1 to 100, permittivity up to 20 and height up to 0.13 free-space wavelengths.</source>
        <translation>有效介电常数：采用 Kirschning 和 Jansen（1982）的色散模型，适用于宽高比 0.1 至 100、介电常数不超过 20、基板厚度不超过 0.13 个自由空间波长。</translation>
    </message>
    <message>
        <source>Impedance: dispersion by Jansen and Kirschning (1983), for width/height from 0.1 to 10, permittivity up to 18 and height up to 0.1 free-space wavelengths.</source>
        <translation>阻抗：采用 Jansen 和 Kirschning（1983）的色散模型，适用于宽高比 0.1 至 10、介电常数不超过 18、基板厚度不超过 0.1 个自由空间波长。</translation>
    </message>
    <message>
        <source>Effective permittivity and impedance: dispersion by Frankel, Gupta, Valdmanis and Mourou (1991), for width/height and width/gap from 0.1 to 5, permittivity from 1.5 to 50 and up to ten times the onset of the substrate&apos;s first TE wave.</source>
        <translation>有效介电常数和阻抗：采用 Frankel、Gupta、Valdmanis 和 Mourou（1991）的色散模型，适用于宽高比及线宽缝宽比 0.1 至 5、介电常数 1.5 至 50、频率不超过基板最低 TE 波截止频率的十倍。</translation>
    </message>
    <message>
        <source>Radiation loss: by Frankel, Gupta, Valdmanis and Mourou (1991), for a deep substrate and wide grounds that are less than a wavelength apart.</source>
        <translation>辐射损耗：采用 Frankel、Gupta、Valdmanis 和 Mourou（1991）的公式，适用于厚基板、宽地且两地间距小于一个波长。</translation>
    </message>
    <message>
        <source>A stripline in one dielectric is TEM, and needs no dispersion correction.</source>
        <translation>单一介质中的带状线传输 TEM 波，无需色散修正。</translation>
    </message>
    <message>
        <source>There is no dispersion model for this line, so its results are quasi-static. A single microstrip and a single CPW without back metal have one.</source>
        <translation>此传输线没有色散模型，因此结果是准静态的。单根微带线和无背面金属的单根 CPW 才有色散模型。</translation>
    </message>
    <message>
        <source>The dispersion correction is an estimate here: it was derived for bare metal on one insulating substrate.</source>
        <translation>此处的色散修正只是估计：它是针对单层绝缘基板上的裸露金属导出的。</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>Extraction needs two two-port measurements.</source>
        <translation>提取需要两组二端口测量数据。</translation>
    </message>
    <message>
        <source>The two files share no frequencies. The first runs from %1, the second from %2. Measure both lines with the same sweep.</source>
        <translation>两个文件没有共同的频率。第一个为 %1，第二个为 %2。请用相同的扫频设置测量两条线。</translation>
    </message>
    <message>
        <source>One of the files does not transmit both ways, so it is not a line.</source>
        <translation>其中一个文件不能双向传输，因此不是传输线。</translation>
    </message>
    <message>
        <source>The two files hold the same line. Extraction needs two lengths.</source>
        <translation>两个文件是同一条线。提取需要两种长度。</translation>
    </message>
    <message>
        <source>The difference in length must be from 1 nm to 10 km.</source>
        <translation>长度差必须在 1 nm 至 10 km 之间。</translation>
    </message>
    <message>
        <source>An effective permittivity is at least 1.</source>
        <translation>有效介电常数不能小于 1。</translation>
    </message>
    <message>
        <source>The first file seems to hold the longer line, so the two were exchanged.</source>
        <translation>第一个文件似乎是较长的线，因此已将两者对调。</translation>
    </message>
    <message>
        <source>Only %1 of the %2 frequencies can be used in both files.</source>
        <translation>%2 个频率中只有 %1 个在两个文件中都可用。</translation>
    </message>
    <message>
        <source>The phase may be out by whole turns, and the effective permittivity with it. Give an estimate of that, or measure from a lower frequency in finer steps.</source>
        <translation>相位可能相差整周，有效介电常数也会随之出错。请给出其估计值，或从更低的频率以更小的步长测量。</translation>
    </message>
    <message>
        <source>The effective permittivity comes out near %1. Check the difference in length.</source>
        <translation>算得的有效介电常数约为 %1。请检查长度差。</translation>
    </message>
    <message>
        <source>%1 stopped at its limit of %2.</source>
        <translation>%1停在了界限 %2 处。</translation>
    </message>
    <message>
        <source>%1 is not determined by these data.</source>
        <translation>这些数据无法确定%1。</translation>
    </message>
    <message>
        <source>The data cannot tell “%1” from “%2” (correlation %3). Fix one of them, or measure over a wider band.</source>
        <translation>数据无法区分“%1”和“%2”（相关系数 %3）。请固定其中一个，或在更宽的频带内测量。</translation>
    </message>
    <message>
        <source>The fit was still moving when it stopped.</source>
        <translation>拟合停止时尚未收敛。</translation>
    </message>
    <message>
        <source>This is not a material value that a fit can move.</source>
        <translation>这不是可拟合的材料参数。</translation>
    </message>
    <message>
        <source>Choose at least one material value to fit.</source>
        <translation>请至少选择一个要拟合的材料参数。</translation>
    </message>
    <message>
        <source>A fit needs more measured numbers than it has values to find.</source>
        <translation>拟合所需的测量值必须多于待求参数。</translation>
    </message>
    <message>
        <source>Give bounds for 2 to %1 parameters: holding the impedance uses one up.</source>
        <translation>请给出 2 至 %1 个参数的范围：保持阻抗会占用其中一个。</translation>
    </message>
    <message>
        <source>The lower bound must be above zero and below the upper.</source>
        <translation>下限必须大于零且小于上限。</translation>
    </message>
    <message>
        <source>The bounds must lie between %1 and %2.</source>
        <translation>范围必须在 %1 与 %2 之间。</translation>
    </message>
    <message>
        <source>This line is not a pair. Give it a spacing first.</source>
        <translation>此传输线不是差分对。请先设置间距。</translation>
    </message>
    <message>
        <source>No design inside the bounds could be solved. %1</source>
        <translation>范围内的设计均无法求解。%1</translation>
    </message>
    <message>
        <source>No design inside the bounds has %1. Those tried reach %2 to %3.</source>
        <translation>范围内没有阻抗为 %1 的设计。已尝试的设计可达 %2 至 %3。</translation>
    </message>
    <message>
        <source>This method gives no physical result at %1.</source>
        <translation>此方法在 %1 处得不到符合物理的结果。</translation>
    </message>
    <message>
        <source>Below %1 the metal is under three skin depths thick, and the perturbation formula does not hold.</source>
        <translation>低于 %1 时，金属厚度不足三个趋肤深度，微扰公式不成立。</translation>
    </message>
    <message>
        <source>Above %1 the metal is over ten skin depths thick, and the knife edges of the thin-metal map overstate R.</source>
        <translation>高于 %1 时，金属厚度超过十个趋肤深度，薄金属映射的刀刃状边缘会高估 R。</translation>
    </message>
    <message>
        <source>Effective permittivity</source>
        <translation>有效介电常数</translation>
    </message>
    <message>
        <source>Attenuation</source>
        <translation>衰减</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>阻抗</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>电阻</translation>
    </message>
    <message>
        <source>Inductance</source>
        <translation>电感</translation>
    </message>
    <message>
        <source>Conductance</source>
        <translation>电导</translation>
    </message>
    <message>
        <source>Capacitance</source>
        <translation>电容</translation>
    </message>
    <message>
        <source>The length must be between %1 and %2.</source>
        <translation>长度必须在 %1 与 %2 之间。</translation>
    </message>
    <message>
        <source>Thick-metal map</source>
        <translation>厚金属映射</translation>
    </message>
    <message>
        <source>Thin-metal map</source>
        <translation>薄金属映射</translation>
    </message>
    <message>
        <source>Perturbation</source>
        <translation>微扰法</translation>
    </message>
    <message>
        <source>Ribbons</source>
        <translation>表面带元法</translation>
    </message>
    <message>
        <source>Filaments</source>
        <translation>细丝法</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>平板</translation>
    </message>
    <message>
        <source>Tapered line</source>
        <translation>渐变线</translation>
    </message>
    <message>
        <source>Plane wave</source>
        <translation>平面波</translation>
    </message>
    <message>
        <source>Numerical</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>The tolerance of %1 is out of reach: the finest mesh allowed gives %2.</source>
        <translation>无法达到 %1 的容差：允许的最细网格只能达到 %2。</translation>
    </message>
    <message>
        <source>%1 (internal impedance: %2)</source>
        <translation>%1（内阻抗：%2）</translation>
    </message>
    <message>
        <source>%1 is outside the limits, which are %2 to %3.</source>
        <translation>%1 超出了 %2 至 %3 的界限。</translation>
    </message>
    <message>
        <source>Give from 1 to %1 frequencies.</source>
        <translation>请给出 1 至 %1 个频率。</translation>
    </message>
    <message>
        <source>The frequency must be between %1 and %2.</source>
        <translation>频率必须在 %1 与 %2 之间。</translation>
    </message>
    <message>
        <source>The impedance must be between %1 and %2.</source>
        <translation>阻抗必须在 %1 与 %2 之间。</translation>
    </message>
    <message>
        <source>This parameter is named twice.</source>
        <translation>此参数出现了两次。</translation>
    </message>
    <message>
        <source>A sweep takes from 1 to %1 steps.</source>
        <translation>扫描的步数为 1 至 %1。</translation>
    </message>
    <message>
        <source>The ends of a sweep must be finite.</source>
        <translation>扫描的端点必须是有限值。</translation>
    </message>
    <message>
        <source>A sweep between two different values needs at least 2 steps.</source>
        <translation>在两个不同的值之间扫描至少需要 2 步。</translation>
    </message>
    <message>
        <source>The swept parameter cannot also hold the impedance.</source>
        <translation>被扫描的参数不能同时用于保持阻抗。</translation>
    </message>
    <message>
        <source>No result at %1 = %2. %3</source>
        <translation>%1 = %2 时没有结果。%3</translation>
    </message>
    <message>
        <source>The line cannot be built with any value inside the bounds.</source>
        <translation>范围内的任何值都无法构成此传输线。</translation>
    </message>
    <message>
        <source>%1: the impedance steps past %2 near %3, and comes no closer than %4.</source>
        <translation>%1：阻抗在 %3 附近跳过了 %2，最接近的值为 %4。</translation>
    </message>
    <message>
        <source>No value of %1 gives %2. Between %3 and %4 it reaches %5 to %6.</source>
        <translation>%1 取任何值都得不到 %2。在 %3 与 %4 之间可达 %5 至 %6。</translation>
    </message>
    <message>
        <source>Give at least one parameter a tolerance.</source>
        <translation>请至少为一个参数设置公差。</translation>
    </message>
    <message>
        <source>Take from 2 to %1 samples.</source>
        <translation>样本数应为 2 至 %1。</translation>
    </message>
    <message>
        <source>The window must run from a lower impedance to a higher one.</source>
        <translation>阻抗范围的下限必须小于上限。</translation>
    </message>
    <message>
        <source>A tolerance must be above zero.</source>
        <translation>公差必须大于零。</translation>
    </message>
    <message>
        <source>The design has no such value for a tolerance to act on.</source>
        <translation>设计中没有可施加此公差的值。</translation>
    </message>
    <message>
        <source>At the end of this tolerance the line cannot be built. %1</source>
        <translation>在此公差的极限处无法构成传输线。%1</translation>
    </message>
    <message>
        <source>Too few of the samples can be built. Tighten the tolerances.</source>
        <translation>可制造的样本太少。请收紧公差。</translation>
    </message>
    <message>
        <source>%1 of the %2 samples cannot be built, and count against the yield.</source>
        <translation>%2 个样本中有 %1 个无法制造，计为不合格。</translation>
    </message>
    <message>
        <source>Above %1 a higher mode can travel between the planes, so the quasi-TEM result is not the whole story.</source>
        <translation>高于 %1 时，高次模可在两个地平面之间传播，准 TEM 结果不再完整。</translation>
    </message>
    <message>
        <source>Above %1 the cross-section is over a tenth of a wavelength across. The quasi-TEM assumption fails: expect dispersion and radiation.</source>
        <translation>高于 %1 时，截面尺寸超过十分之一波长。准 TEM 假设不再成立：会出现色散和辐射。</translation>
    </message>
    <message>
        <source>Above %1 the substrate is over a quarter of a wavelength thick. The line can leak into surface waves, which a quasi-TEM result leaves out.</source>
        <translation>高于 %1 时，基板厚度超过四分之一波长。能量可能泄漏为表面波，准 TEM 结果未计入这一点。</translation>
    </message>
    <message>
        <source>Above %1 eddy currents in the conducting substrate start to add to R, and they are not modelled.</source>
        <translation>高于 %1 时，导电基板中的涡流开始使 R 增大，而模型未计入涡流。</translation>
    </message>
    <message>
        <source>A conformal map cannot represent a pair: it turns one strip and its return into parallel plates. Use the filament method.</source>
        <translation>保角映射无法表示差分对：它只把一根导带及其回流导体映射为平行板。请使用细丝法。</translation>
    </message>
    <message>
        <source>A conformal map cannot represent a cover: it has one dielectric, the substrate. Use the filament method.</source>
        <translation>保角映射无法表示覆盖层：它只有基板这一种介质。请使用细丝法。</translation>
    </message>
    <message>
        <source>A conformal map cannot represent layers: it has one dielectric, the substrate. Use the filament method.</source>
        <translation>保角映射无法表示多层介质：它只有基板这一种介质。请使用细丝法。</translation>
    </message>
    <message>
        <source>The thin-metal map cannot represent sloping walls: its metal has no thickness. Use the filament method.</source>
        <translation>薄金属映射无法表示倾斜侧壁：其金属没有厚度。请使用细丝法。</translation>
    </message>
    <message>
        <source>A conformal map cannot represent sloping walls on two equal strips: it needs their symmetry. Use the filament method.</source>
        <translation>保角映射无法表示两根相同导带上的倾斜侧壁：它依赖两者的对称性。请使用细丝法。</translation>
    </message>
    <message>
        <source>The flux tubes of this geometry could not be traced. Use the filament method.</source>
        <translation>无法追踪此几何结构的通量管。请使用细丝法。</translation>
    </message>
    <message>
        <source>The map takes the grounds as unbounded, but about %1% of its field ends beyond their real edges, so its results are doubtful. Use the filament method.</source>
        <translation>映射把地视为无限宽，但约有 %1% 的场终止在地的实际边缘之外，因此结果不可靠。请使用细丝法。</translation>
    </message>
    <message>
        <source>The conformal map did not converge for this geometry. Use the filament method.</source>
        <translation>保角映射对此几何结构不收敛。请使用细丝法。</translation>
    </message>
    <message>
        <source>Two surfaces of the cross-section lie too close together to be told apart. Make them coincide, or move one slightly.</source>
        <translation>截面中有两个表面过于接近，无法区分。请使它们重合，或稍微移动其中一个。</translation>
    </message>
    <message>
        <source>The boundary elements gave no solution for these permittivities.</source>
        <translation>对于这些介电常数，边界元法没有得到解。</translation>
    </message>
    <message>
        <source>The dielectrics would need %1 boundary elements, and the limit is %2.</source>
        <translation>介质需要 %1 个边界元，而上限为 %2。</translation>
    </message>
    <message>
        <source>The boundary elements failed their own check on this cross-section.</source>
        <translation>边界元法在此截面上未通过自检。</translation>
    </message>
    <message>
        <source>The filaments did not converge over so wide a band. Lower frequencies.stop.</source>
        <translation>频带过宽，细丝法不收敛。请降低 frequencies.stop。</translation>
    </message>
    <message>
        <source>The metal is so many skin depths thick that it would need %1 filaments, and the limit is %2. Lower frequencies.stop.</source>
        <translation>金属厚度远大于趋肤深度，需要 %1 根细丝，而上限为 %2。请降低 frequencies.stop。</translation>
    </message>
    <message>
        <source>The filaments lost their precision: the skin depth is too small for the size of the cross-section. Lower frequencies.stop.</source>
        <translation>细丝法精度不足：趋肤深度相对于截面尺寸过小。请降低 frequencies.stop。</translation>
    </message>
    <message>
        <source>The boundary elements lost their precision: a layer or a conductor is too thin for the size of the cross-section.</source>
        <translation>边界元法精度不足：某个介质层或导体相对于截面尺寸过薄。</translation>
    </message>
    <message>
        <source>The ribbons have no physical solution with this internal impedance. Use another, or the filament method.</source>
        <translation>使用此内阻抗时，表面带元法没有符合物理的解。请改用其他内阻抗或细丝法。</translation>
    </message>
    <message>
        <source>The type %1 does not take this key. The nearest valid key is &quot;%2&quot;.</source>
        <translation>类型 %1 不接受此键。最接近的有效键是“%2”。</translation>
    </message>
    <message>
        <source>There are more than the limit of %1 layers.</source>
        <translation>层数超过了 %1 的上限。</translation>
    </message>
    <message>
        <source>This version of Linewright reads format %1, not format %2.</source>
        <translation>此版本的 Linewright 可读取格式 %1，不能读取格式 %2。</translation>
    </message>
    <message>
        <source>This must be above zero. To do without it, leave the key out.</source>
        <translation>此值必须大于零。若不需要，请省略此键。</translation>
    </message>
    <message>
        <source>This list may have at most %1 entries.</source>
        <translation>此列表最多只能有 %1 项。</translation>
    </message>
    <message>
        <source>A tolerance is relative or absolute, not both.</source>
        <translation>公差只能是相对值或绝对值之一。</translation>
    </message>
    <message>
        <source>This must be “normal” or “uniform”.</source>
        <translation>此值必须为“normal”或“uniform”。</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>文件不存在。</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>这是文件夹，不是文件。</translation>
    </message>
    <message>
        <source>You do not have permission to read this file.</source>
        <translation>没有读取此文件的权限。</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>无法读取文件：%1。</translation>
    </message>
    <message>
        <source>The file cannot be written, because its folder does not exist.</source>
        <translation>无法写入文件，因为其所在的文件夹不存在。</translation>
    </message>
    <message>
        <source>The file cannot be written, because it or its folder is read-only.</source>
        <translation>无法写入文件，因为文件或其所在的文件夹是只读的。</translation>
    </message>
    <message>
        <source>The file cannot be written, because the disk is full.</source>
        <translation>无法写入文件，因为磁盘已满。</translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation>无法写入文件：%1。</translation>
    </message>
    <message>
        <source>The file is larger than the file size limit of %1 MiB.</source>
        <translation>文件超过了 %1 MiB 的大小上限。</translation>
    </message>
    <message>
        <source>This key is repeated. Keep the one that you mean.</source>
        <translation>此键重复出现。请只保留需要的那个。</translation>
    </message>
    <message>
        <source>This number is too large.</source>
        <translation>此数值过大。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>文件为空。</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>The file ends too early. It may have been cut short.</source>
        <translation>文件过早结束，可能已被截断。</translation>
    </message>
    <message>
        <source>JSON allows no comma before a closing bracket: %1</source>
        <translation>JSON 不允许在右括号前加逗号：%1</translation>
    </message>
    <message>
        <source>JSON allows no comments: %1</source>
        <translation>JSON 不允许注释：%1</translation>
    </message>
    <message>
        <source>JSON needs straight double quotes: %1</source>
        <translation>JSON 需要半角直双引号：%1</translation>
    </message>
    <message>
        <source>This is not valid JSON. Check the quotes and commas up to here: %1</source>
        <translation>这不是有效的 JSON。请检查此处之前的引号和逗号：%1</translation>
    </message>
    <message>
        <source>The brackets go deeper than the nesting limit of %1.</source>
        <translation>括号嵌套超过了 %1 层的上限。</translation>
    </message>
    <message>
        <source>One object holds more than the limit of %1 keys.</source>
        <translation>某个对象的键数超过了 %1 的上限。</translation>
    </message>
    <message>
        <source>This must be a JSON object: keys and values in braces.</source>
        <translation>此处必须是 JSON 对象：用花括号括起的键和值。</translation>
    </message>
    <message>
        <source>This key is unknown. The nearest valid key is &quot;%1&quot;.</source>
        <translation>未知的键。最接近的有效键是“%1”。</translation>
    </message>
    <message>
        <source>This key is missing.</source>
        <translation>缺少此键。</translation>
    </message>
    <message>
        <source>This must be a list in square brackets.</source>
        <translation>此处必须是用方括号括起的列表。</translation>
    </message>
    <message>
        <source>This must be text in quotes.</source>
        <translation>此处必须是带引号的文本。</translation>
    </message>
    <message>
        <source>This must be true or false, without quotes.</source>
        <translation>此处必须是不带引号的 true 或 false。</translation>
    </message>
    <message>
        <source>This must be a number, in quotes if it has a unit.</source>
        <translation>此处必须是数值；若带单位，须加引号。</translation>
    </message>
    <message>
        <source>Your material library cannot be read. %1</source>
        <translation>无法读取您的材料库。%1</translation>
    </message>
    <message>
        <source>The library has no material &quot;%1&quot;. The nearest is &quot;%2&quot;.</source>
        <translation>材料库中没有“%1”。最接近的是“%2”。</translation>
    </message>
    <message>
        <source>A material in the library needs a name.</source>
        <translation>材料库中的材料必须有名称。</translation>
    </message>
    <message>
        <source>There are more than the limit of %1 materials.</source>
        <translation>材料数超过了 %1 的上限。</translation>
    </message>
    <message>
        <source>No header was found. It must name the frequency and something measured, as in “Frequency (GHz), eps_eff, Loss (dB/cm)”.</source>
        <translation>未找到表头。表头必须包含频率和至少一个测量量，如“频率 (GHz), eps_eff, 衰减 (dB/cm)”。</translation>
    </message>
    <message>
        <source>This row holds neither numbers nor known units.</source>
        <translation>此行既没有数值，也没有已知的单位。</translation>
    </message>
    <message>
        <source>“%1” and another column hold the same quantity. Keep one.</source>
        <translation>“%1”与另一列是同一个量。请只保留一列。</translation>
    </message>
    <message>
        <source>The column “%1” needs its full unit in its heading, as in “%2”.</source>
        <translation>“%1”列的表头需要写明完整的单位，如“%2”。</translation>
    </message>
    <message>
        <source>“%1”, under “%2”, is not a number.</source>
        <translation>“%2”列中的“%1”不是数值。</translation>
    </message>
    <message>
        <source>There are more cells than headings. With decimal commas, separate the cells by semicolons.</source>
        <translation>单元格多于表头。若以逗号作小数点，请用分号分隔单元格。</translation>
    </message>
    <message>
        <source>The frequency is missing or out of range.</source>
        <translation>频率缺失或超出范围。</translation>
    </message>
    <message>
        <source>There are more than %1 frequencies.</source>
        <translation>频率超过了 %1 个。</translation>
    </message>
    <message>
        <source>The table holds no measured values.</source>
        <translation>表中没有测量值。</translation>
    </message>
    <message>
        <source>“%1” could be a decimal or a number of thousands. Use one decimal mark throughout, and no grouping.</source>
        <translation>“%1”既可能是小数，也可能带千位分隔符。请统一使用一种小数点，且不要分组。</translation>
    </message>
    <message>
        <source>Every loss is negative. Give attenuation as a positive number.</source>
        <translation>所有损耗均为负值。衰减应以正数给出。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form KEY=VALUE, as in line.gap=21um.</source>
        <translation>“%1”不符合 KEY=VALUE 的格式，如 line.gap=21um。</translation>
    </message>
    <message>
        <source>This must be true or false.</source>
        <translation>此值必须为 true 或 false。</translation>
    </message>
    <message>
        <source>There is no such layer. Layers are numbered from 0, without gaps, up to a limit of %1 layers, as in %2.0.thickness.</source>
        <translation>没有此层。各层从 0 起连续编号，最多 %1 层，如 %2.0.thickness。</translation>
    </message>
    <message>
        <source>A new layer needs this value too.</source>
        <translation>新建的层还需要此值。</translation>
    </message>
    <message>
        <source>No passive circuit follows this line&apos;s impedance across the band, so the circuit&apos;s S11 is out by as much as %1.</source>
        <translation>没有无源电路能在整个频带内再现此传输线的阻抗，因此电路的 S11 偏差最大达 %1。</translation>
    </message>
    <message>
        <source>The line is %1 wavelengths long at %2, and from %3 up the circuit&apos;s S21 is out by as much as %4. Shorten the line, lower the band, or give a lossy dielectric the frequency at which its values hold, which makes it causal.</source>
        <translation>传输线在 %2 时长 %1 个波长，从 %3 起电路的 S21 偏差最大达 %4。请缩短传输线、降低频带，或为有耗介质指定其参数对应的频率，使其满足因果性。</translation>
    </message>
    <message>
        <source>This is not a text file, or it is damaged.</source>
        <translation>这不是文本文件，或文件已损坏。</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1，第 %2 行</translation>
    </message>
    <message>
        <source>The file ends in the middle of a frequency&apos;s data.</source>
        <translation>文件在某个频率的数据中途结束。</translation>
    </message>
    <message>
        <source>The file holds no network data.</source>
        <translation>文件中没有网络数据。</translation>
    </message>
    <message>
        <source>The file announces %1 frequencies but holds %2.</source>
        <translation>文件声明有 %1 个频率，实际有 %2 个。</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1”不是数值。</translation>
    </message>
    <message>
        <source>This must be a whole number from 1 to %1.</source>
        <translation>此值必须是 1 至 %1 的整数。</translation>
    </message>
    <message>
        <source>A reference impedance must be above zero.</source>
        <translation>参考阻抗必须大于零。</translation>
    </message>
    <message>
        <source>Hybrid parameters are not supported. Save the data as S-parameters.</source>
        <translation>不支持混合参数。请将数据保存为 S 参数。</translation>
    </message>
    <message>
        <source>“%1” does not belong in the option line.</source>
        <translation>“%1”不应出现在选项行中。</translation>
    </message>
    <message>
        <source>A keyword lacks its closing bracket.</source>
        <translation>某个关键字缺少右方括号。</translation>
    </message>
    <message>
        <source>There must be one reference impedance for each port.</source>
        <translation>每个端口必须有一个参考阻抗。</translation>
    </message>
    <message>
        <source>This keyword must come before the network data.</source>
        <translation>此关键字必须位于网络数据之前。</translation>
    </message>
    <message>
        <source>“%1” is not supported.</source>
        <translation>不支持“%1”。</translation>
    </message>
    <message>
        <source>The option line, such as “# GHz S RI R 50”, must come before the data.</source>
        <translation>选项行（如“# GHz S RI R 50”）必须位于数据之前。</translation>
    </message>
    <message>
        <source>The numbers do not add up: with %1 ports, each frequency takes %2.</source>
        <translation>数值个数不符：%1 个端口时，每个频率需要 %2 个数。</translation>
    </message>
    <message>
        <source>The frequency is out of range. Check the unit in the option line.</source>
        <translation>频率超出范围。请检查选项行中的单位。</translation>
    </message>
    <message>
        <source>The frequencies must rise.</source>
        <translation>频率必须递增。</translation>
    </message>
    <message>
        <source>These numbers give no finite S-parameters.</source>
        <translation>这些数值得不到有限的 S 参数。</translation>
    </message>
    <message>
        <source>A version 1 Touchstone file has one reference impedance for all ports.</source>
        <translation>第 1 版 Touchstone 文件的所有端口共用一个参考阻抗。</translation>
    </message>
    <message>
        <source>This must be a whole number within the limits of %1 to %2.</source>
        <translation>此值必须是 %1 至 %2 范围内的整数。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>“%1”不是数值。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous: the number could be %2 or %3. Write one of those.</source>
        <translation>“%1”有歧义：可能是 %2，也可能是 %3。请写成其中之一。</translation>
    </message>
    <message>
        <source>Coplanar waveguide</source>
        <translation>共面波导</translation>
    </message>
    <message>
        <source>Grounded CPW</source>
        <translation>接地 CPW</translation>
    </message>
    <message>
        <source>V-groove CPW</source>
        <translation>V 形槽 CPW</translation>
    </message>
    <message>
        <source>Microstrip</source>
        <translation>微带线</translation>
    </message>
    <message>
        <source>V-groove microstrip</source>
        <translation>V 形槽微带线</translation>
    </message>
    <message>
        <source>Coplanar strips</source>
        <translation>共面带线</translation>
    </message>
    <message>
        <source>Parallel plates</source>
        <translation>平行板线</translation>
    </message>
    <message>
        <source>Stripline</source>
        <translation>带状线</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a line type. The nearest is &quot;%2&quot;.</source>
        <translation>“%1”不是传输线类型。最接近的是“%2”。</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>线宽</translation>
    </message>
    <message>
        <source>Top width</source>
        <translation>顶宽</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>间距</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>厚度</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>缝宽</translation>
    </message>
    <message>
        <source>Ground width</source>
        <translation>地宽</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>基板厚度</translation>
    </message>
    <message>
        <source>Height above</source>
        <translation>上方高度</translation>
    </message>
    <message>
        <source>Groove distance</source>
        <translation>槽距</translation>
    </message>
    <message>
        <source>Groove angle</source>
        <translation>槽角</translation>
    </message>
    <message>
        <source>Back thickness</source>
        <translation>背面金属厚度</translation>
    </message>
    <message>
        <source>Back width</source>
        <translation>背面金属宽度</translation>
    </message>
    <message>
        <source>Conductivity</source>
        <translation>电导率</translation>
    </message>
    <message>
        <source>RMS roughness</source>
        <translation>均方根粗糙度</translation>
    </message>
    <message>
        <source>Nodule radius</source>
        <translation>铜瘤半径</translation>
    </message>
    <message>
        <source>Nodule surface ratio</source>
        <translation>铜瘤面积比</translation>
    </message>
    <message>
        <source>Permittivity</source>
        <translation>介电常数</translation>
    </message>
    <message>
        <source>Loss tangent</source>
        <translation>损耗角正切</translation>
    </message>
    <message>
        <source>Measured at</source>
        <translation>测量频率</translation>
    </message>
    <message>
        <source>This %1 design has no such key. The nearest is &quot;%2&quot;.</source>
        <translation>此 %1 设计没有该键。最接近的是“%2”。</translation>
    </message>
    <message>
        <source>Metal: %1</source>
        <translation>金属：%1</translation>
    </message>
    <message>
        <source>Return metal: %1</source>
        <translation>回流金属：%1</translation>
    </message>
    <message>
        <source>Substrate: %1</source>
        <translation>基板：%1</translation>
    </message>
    <message>
        <source>Cover: %1</source>
        <translation>覆盖层：%1</translation>
    </message>
    <message>
        <source>Layer %1 below: %2</source>
        <translation>下方第 %1 层：%2</translation>
    </message>
    <message>
        <source>Layer %1 above: %2</source>
        <translation>上方第 %1 层：%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous: the m could mean milli or mega. Write M for mega, or give the value without a prefix.</source>
        <translation>“%1”有歧义：m 可能表示毫，也可能表示兆。兆请写作 M，或不用词头给出数值。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a plain number, with no unit.</source>
        <translation>“%1”必须是不带单位的数值。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not end in a unit that fits here. Use one of: %2.</source>
        <translation>“%1”的单位不适用于此处。请使用以下之一：%2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too long to be a number.</source>
        <translation>“%1”太长，不是数值。</translation>
    </message>
    <message>
        <source>A value is needed.</source>
        <translation>需要一个值。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no unit. Add one of: %2.</source>
        <translation>“%1”没有单位。请加上以下之一：%2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too large or too small to be used.</source>
        <translation>“%1”过大或过小，无法使用。</translation>
    </message>
    <message>
        <source>%1 is not allowed: it must be positive, from %2 to %3.</source>
        <translation>不允许 %1：此值必须为正，范围为 %2 至 %3。</translation>
    </message>
    <message>
        <source>The limit is %1 layers.</source>
        <translation>最多 %1 层。</translation>
    </message>
    <message>
        <source>%1 is more than the limit of %2 times %3, which is %4.</source>
        <translation>%1 超过了 %3（%4）的 %2 倍这一上限。</translation>
    </message>
    <message>
        <source>The walls lean in so far that the strip or a ground has no top face.</source>
        <translation>侧壁内倾过多，导带或地已没有顶面。</translation>
    </message>
    <message>
        <source>The walls lean out so far that two conductors touch.</source>
        <translation>侧壁外倾过多，两个导体已相互接触。</translation>
    </message>
    <message>
        <source>A %1 line cannot be a pair.</source>
        <translation>%1 类型的传输线不能构成差分对。</translation>
    </message>
    <message>
        <source>%1 is more than line.height, %2. Make them equal for no groove.</source>
        <translation>%1 大于 line.height（%2）。两者相等表示没有槽。</translation>
    </message>
    <message>
        <source>%1 is too narrow for the groove, whose mouth is %2 wide.</source>
        <translation>%1 太窄，容不下开口宽 %2 的槽。</translation>
    </message>
    <message>
        <source>The layers are %1 thick, but the substrate is only %2.</source>
        <translation>各层共厚 %1，而基板只有 %2。</translation>
    </message>
    <message>
        <source>The layers are %1 thick, but the top plane is only %2 up.</source>
        <translation>各层共厚 %1，而上地平面的高度只有 %2。</translation>
    </message>
    <message>
        <source>%1 is more than line.height_above, %2.</source>
        <translation>%1 大于 line.height_above（%2）。</translation>
    </message>
    <message>
        <source>Give an RMS roughness or Huray&apos;s nodules, not both.</source>
        <translation>均方根粗糙度和 Huray 铜瘤参数只能给出其一。</translation>
    </message>
    <message>
        <source>Huray&apos;s model needs both nodule_radius and nodule_ratio.</source>
        <translation>Huray 模型同时需要 nodule_radius 和 nodule_ratio。</translation>
    </message>
    <message>
        <source>%1 is too high for a wideband Debye model: the permittivity would fall below 1 at high frequency. Remove &quot;at&quot; to keep the values constant.</source>
        <translation>%1 对宽带德拜模型而言过高：介电常数在高频时会低于 1。删除“at”可使参数保持恒定。</translation>
    </message>
    <message>
        <source>%1 is below the start, %2.</source>
        <translation>%1 低于起始值 %2。</translation>
    </message>
    <message>
        <source>The field in this stack-up is hard to resolve: in part of the band, C or G may be out by %1.</source>
        <translation>此叠层中的场难以精确求解：在部分频段，C 或 G 的误差可能达到 %1。</translation>
    </message>
    <message>
        <source>The top width stays at %1 as the width changes, so the slope of the walls changes too. To keep the slope, give an undercut instead of a top width.</source>
        <translation>宽度变化时顶宽保持为 %1，因此侧壁斜率也随之变化。要保持斜率，请改用侧蚀量（undercut）代替顶宽。</translation>
    </message>
    <message>
        <source>Give a top_width or an undercut, not both.</source>
        <translation>请给出 top_width 或 undercut，不能同时给出。</translation>
    </message>
    <message>
        <source>Undercut</source>
        <translation>侧蚀量</translation>
    </message>
    <message>
        <source>This dimension must be above zero.</source>
        <translation>该尺寸必须大于零。</translation>
    </message>
</context>
<context>
    <name>linewright::BodyPainter</name>
    <message>
        <source>|J| in A/mm² for 1 A at %1</source>
        <translation>|J|（A/mm²），1 A，%1</translation>
    </message>
</context>
<context>
    <name>linewright::ComparisonPanel</name>
    <message>
        <source>Plotted quantity</source>
        <translation>绘制的量</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>曲线图</translation>
    </message>
    <message>
        <source>Pin this design</source>
        <translation>固定此设计</translation>
    </message>
    <message>
        <source>Adopt</source>
        <translation>采用</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>This design</source>
        <translation>当前设计</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>设计</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>正在求解…</translation>
    </message>
    <message>
        <source>Pin this design, then change it, to compare the two.</source>
        <translation>先固定此设计再修改，即可比较两者。</translation>
    </message>
    <message>
        <source>At %1. %2. A pair&apos;s values are those of one strip.</source>
        <translation>频率 %1。%2。差分对的数值针对单根导带。</translation>
    </message>
    <message>
        <source>At %1. %2.</source>
        <translation>频率 %1。%2。</translation>
    </message>
    <message>
        <source>Rename pin</source>
        <translation>重命名固定的设计</translation>
    </message>
    <message>
        <source>Remove pin</source>
        <translation>移除固定的设计</translation>
    </message>
    <message>
        <source>Adopt pinned design</source>
        <translation>采用固定的设计</translation>
    </message>
</context>
<context>
    <name>linewright::DesignForm</name>
    <message>
        <source>Metal</source>
        <translation>金属</translation>
    </message>
    <message>
        <source>Different return metal</source>
        <translation>回流导体使用不同金属</translation>
    </message>
    <message>
        <source>Return metal</source>
        <translation>回流金属</translation>
    </message>
    <message>
        <source>Substrate</source>
        <translation>基板</translation>
    </message>
    <message>
        <source>constant</source>
        <translation>恒定</translation>
    </message>
    <message>
        <source>With a frequency, the values hold there and follow a causal wideband Debye model.</source>
        <translation>给出频率后，各参数在该频率处成立，并遵循满足因果性的宽带德拜模型。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>差分对</translation>
    </message>
    <message>
        <source>Choose material</source>
        <translation>选择材料</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>光滑</translation>
    </message>
    <message>
        <source>Rough (RMS)</source>
        <translation>粗糙（均方根）</translation>
    </message>
    <message>
        <source>Rough (Huray)</source>
        <translation>粗糙（Huray）</translation>
    </message>
    <message>
        <source>Change roughness</source>
        <translation>修改粗糙度</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>表面</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>覆盖层</translation>
    </message>
    <message>
        <source>Layer %1 above</source>
        <translation>上方第 %1 层</translation>
    </message>
    <message>
        <source>Layer %1 below</source>
        <translation>下方第 %1 层</translation>
    </message>
    <message>
        <source>Stack-up</source>
        <translation>叠层</translation>
    </message>
    <message>
        <source>Add a Dielectric</source>
        <translation>添加介质</translation>
    </message>
    <message>
        <source>Add a dielectric</source>
        <translation>添加介质</translation>
    </message>
    <message>
        <source>Cover (Mask or Passivation)</source>
        <translation>覆盖层（阻焊或钝化层）</translation>
    </message>
    <message>
        <source>Flat Layer Above</source>
        <translation>上方平坦层</translation>
    </message>
    <message>
        <source>Flat Layer Below</source>
        <translation>下方平坦层</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Remove a dielectric</source>
        <translation>移除介质</translation>
    </message>
    <message>
        <source>Change frequencies</source>
        <translation>修改频率</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>From</source>
        <translation>起始</translation>
    </message>
    <message>
        <source>To</source>
        <translation>终止</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点数</translation>
    </message>
    <message>
        <source>Dispersion and radiation</source>
        <translation>色散和辐射</translation>
    </message>
    <message>
        <source>Adds published corrections beyond the quasi-TEM model, where the line type has any.</source>
        <translation>若该传输线类型有已发表的修正公式，则在准 TEM 模型之上加以修正。</translation>
    </message>
    <message>
        <source>Upright</source>
        <translation>垂直</translation>
    </message>
    <message>
        <source>By undercut</source>
        <translation>按侧蚀量</translation>
    </message>
    <message>
        <source>By top width</source>
        <translation>按顶宽</translation>
    </message>
    <message>
        <source>An undercut keeps the slope of the walls as the width changes. A top width stays as it is.</source>
        <translation>使用侧蚀量时，宽度变化不改变侧壁斜率。顶宽则保持不变。</translation>
    </message>
    <message>
        <source>Change walls</source>
        <translation>更改侧壁</translation>
    </message>
    <message>
        <source>Walls</source>
        <translation>侧壁</translation>
    </message>
</context>
<context>
    <name>linewright::Document</name>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
</context>
<context>
    <name>linewright::ExportButton</name>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Export table</source>
        <translation>导出表格</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
        <source>JSON table (*.json)</source>
        <translation>JSON 表格 (*.json)</translation>
    </message>
</context>
<context>
    <name>linewright::ExportCommands</name>
    <message>
        <source>&amp;Report…</source>
        <translation>报告(&amp;R)…</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>&amp;Drawing…</source>
        <translation>截面图(&amp;D)…</translation>
    </message>
    <message>
        <source>&amp;All Plots…</source>
        <translation>全部曲线图(&amp;A)…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>One &amp;Plot</source>
        <translation>单个曲线图(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Table…</source>
        <translation>表格(&amp;T)…</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>T&amp;ouchstone…</source>
        <translation>Touchstone(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;SPICE Subcircuit…</source>
        <translation>SPICE 子电路(&amp;S)…</translation>
    </message>
    <message>
        <source>Copy &amp;Drawing</source>
        <translation>复制截面图(&amp;D)</translation>
    </message>
    <message>
        <source>Copy &amp;All Plots</source>
        <translation>复制全部曲线图(&amp;A)</translation>
    </message>
    <message>
        <source>Copy One &amp;Plot</source>
        <translation>复制单个曲线图(&amp;P)</translation>
    </message>
    <message>
        <source>Copy &amp;Table</source>
        <translation>复制表格(&amp;T)</translation>
    </message>
    <message>
        <source>Export Table</source>
        <translation>导出表格</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
        <source>JSON table (*.json)</source>
        <translation>JSON 表格 (*.json)</translation>
    </message>
    <message>
        <source>Export Report</source>
        <translation>导出报告</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF 文档 (*.pdf)</translation>
    </message>
    <message>
        <source>The report is in %1.</source>
        <translation>报告已保存到 %1。</translation>
    </message>
</context>
<context>
    <name>linewright::ExtractionDialog</name>
    <message>
        <source>Extract from Two Lengths</source>
        <translation>由两种长度提取</translation>
    </message>
    <message>
        <source>long minus short</source>
        <translation>长线减短线</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>可选</translation>
    </message>
    <message>
        <source>It counts the whole turns of phase where the frequencies are too far apart to do so.</source>
        <translation>当频点过于稀疏时，用它来确定相位的整周数。</translation>
    </message>
    <message>
        <source>Two lengths of one line, measured with the same connectors, give its attenuation and effective permittivity. The connectors drop out.</source>
        <translation>用相同的连接器测量同一传输线的两种长度，即可得到其衰减和有效介电常数。连接器的影响会被消去。</translation>
    </message>
    <message>
        <source>&amp;Extract</source>
        <translation>提取(&amp;E)</translation>
    </message>
    <message>
        <source>Short line</source>
        <translation>短线</translation>
    </message>
    <message>
        <source>Short Line</source>
        <translation>短线</translation>
    </message>
    <message>
        <source>Long line</source>
        <translation>长线</translation>
    </message>
    <message>
        <source>Long Line</source>
        <translation>长线</translation>
    </message>
    <message>
        <source>Difference in length</source>
        <translation>长度差</translation>
    </message>
    <message>
        <source>Rough effective permittivity</source>
        <translation>有效介电常数估计值</translation>
    </message>
    <message>
        <source>two-port Touchstone file</source>
        <translation>二端口 Touchstone 文件</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>浏览…</translation>
    </message>
    <message>
        <source>Touchstone files (*.s2p *.ts)</source>
        <translation>Touchstone 文件 (*.s2p *.ts)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Choose a file for each line.</source>
        <translation>请为每条线选择一个文件。</translation>
    </message>
    <message>
        <source>Give the difference in length.</source>
        <translation>请输入长度差。</translation>
    </message>
    <message>
        <source>Measured: %1</source>
        <translation>实测：%1</translation>
    </message>
</context>
<context>
    <name>linewright::FigureCanvas</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
</context>
<context>
    <name>linewright::FigureView</name>
    <message>
        <source>&amp;Export Plot…</source>
        <translation>导出曲线图(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Copy Plot</source>
        <translation>复制曲线图(&amp;C)</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Reset Zoom</source>
        <translation>重置缩放(&amp;R)</translation>
    </message>
</context>
<context>
    <name>linewright::FileCommands</name>
    <message>
        <source>&amp;New</source>
        <translation>新建(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>示例(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>Save Design</source>
        <translation>保存设计</translation>
    </message>
    <message>
        <source>Linewright design (*.json)</source>
        <translation>Linewright 设计 (*.json)</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>要保存对“%1”的修改吗？</translation>
    </message>
    <message>
        <source>Open Design</source>
        <translation>打开设计</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Clear the List</source>
        <translation>清空列表</translation>
    </message>
</context>
<context>
    <name>linewright::FitList</name>
    <message>
        <source>Value to fit</source>
        <translation>拟合参数</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>当前值</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>拟合值</translation>
    </message>
    <message>
        <source>Values to fit</source>
        <translation>要拟合的参数</translation>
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
        <translation>一倍标准差，由残差的离散程度得出。不包括尺寸误差和模型误差。</translation>
    </message>
</context>
<context>
    <name>linewright::HelpDialogs</name>
    <message>
        <source>The drawing</source>
        <translation>截面图</translation>
    </message>
    <message>
        <source>Change a dimension</source>
        <translation>修改尺寸</translation>
    </message>
    <message>
        <source>Drag its handle or its label. Esc takes the drag back.</source>
        <translation>拖动其手柄或标注。按 Esc 取消拖动。</translation>
    </message>
    <message>
        <source>Type a value</source>
        <translation>输入数值</translation>
    </message>
    <message>
        <source>Click the label, and type in any unit.</source>
        <translation>单击标注，以任意单位输入。</translation>
    </message>
    <message>
        <source>By keyboard</source>
        <translation>使用键盘</translation>
    </message>
    <message>
        <source>Left and Right choose a dimension, Up and Down step it, and Enter types it.</source>
        <translation>左右键选择尺寸，上下键步进，回车键输入数值。</translation>
    </message>
    <message>
        <source>Zoom, pan and fit</source>
        <translation>缩放、平移和适应窗口</translation>
    </message>
    <message>
        <source>Turn the wheel, drag the background, and double-click it. Or use + and −, Shift with the arrows, and Home.</source>
        <translation>滚动滚轮、拖动背景、双击背景。也可使用 + 和 −、Shift 加方向键、Home 键。</translation>
    </message>
    <message>
        <source>The fields</source>
        <translation>输入框</translation>
    </message>
    <message>
        <source>Step a value</source>
        <translation>步进数值</translation>
    </message>
    <message>
        <source>Up and Down, or Page Up and Page Down for ten steps.</source>
        <translation>上下键；Page Up 和 Page Down 一次十步。</translation>
    </message>
    <message>
        <source>The plots</source>
        <translation>曲线图</translation>
    </message>
    <message>
        <source>Move the cursor</source>
        <translation>移动光标</translation>
    </message>
    <message>
        <source>Click, or use Left and Right.</source>
        <translation>单击，或使用左右键。</translation>
    </message>
    <message>
        <source>Turn the wheel or drag a box, drag with Shift, and double-click.</source>
        <translation>滚动滚轮或拖出选框、按住 Shift 拖动、双击。</translation>
    </message>
    <message>
        <source>Plot something else</source>
        <translation>绘制其他量</translation>
    </message>
    <message>
        <source>Click the plot&apos;s title.</source>
        <translation>单击曲线图的标题。</translation>
    </message>
    <message>
        <source>Mouse and Keyboard</source>
        <translation>鼠标和键盘</translation>
    </message>
    <message>
        <source>Designs planar transmission lines, and solves their fields as you drag.</source>
        <translation>设计平面传输线，并在拖动时实时求解其电磁场。</translation>
    </message>
    <message>
        <source>Linewright is based in part on the work of the Qwt project (%1).</source>
        <translation>Linewright 部分基于 Qwt 项目（%1）的成果。</translation>
    </message>
    <message>
        <source>It also uses Qt %1, Eigen, Boost.Math, nlohmann/json and CLI11.</source>
        <translation>它还使用了 Qt %1、Eigen、Boost.Math、nlohmann/json 和 CLI11。</translation>
    </message>
    <message>
        <source>The German and Simplified Chinese texts are model-translated.</source>
        <translation>德语和简体中文文本由语言模型翻译。</translation>
    </message>
    <message>
        <source>About Linewright</source>
        <translation>关于 Linewright</translation>
    </message>
</context>
<context>
    <name>linewright::HoldPanel</name>
    <message>
        <source>Hold Z₀</source>
        <translation>保持 Z₀</translation>
    </message>
    <message>
        <source>Keeps the lossless impedance at the target through every edit, by moving one dimension.</source>
        <translation>每次编辑时调整一个尺寸，使无耗阻抗保持在目标值。</translation>
    </message>
    <message>
        <source>Target impedance</source>
        <translation>目标阻抗</translation>
    </message>
    <message>
        <source>by moving</source>
        <translation>调整</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>求解</translation>
    </message>
    <message>
        <source>Moves the dimension once, to meet the target.</source>
        <translation>调整一次该尺寸以达到目标值。</translation>
    </message>
    <message>
        <source>For the Lossless Z₀</source>
        <translation>按无耗 Z₀</translation>
    </message>
    <message>
        <source>For Re Z₀ at the Cursor</source>
        <translation>按光标处的 Re Z₀</translation>
    </message>
    <message>
        <source>Hold Zdiff</source>
        <translation>保持 Zdiff</translation>
    </message>
</context>
<context>
    <name>linewright::LeastLossPanel</name>
    <message>
        <source>Find least loss</source>
        <translation>寻找最小损耗</translation>
    </message>
    <message>
        <source>Adopt</source>
        <translation>采用</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>初始</translation>
    </message>
    <message>
        <source>Least loss</source>
        <translation>最小损耗</translation>
    </message>
    <message>
        <source>Tick the dimensions that may move, and give their bounds.</source>
        <translation>请勾选允许变动的尺寸，并给出其范围。</translation>
    </message>
    <message>
        <source>Makes the design that was found the present one.</source>
        <translation>将找到的设计设为当前设计。</translation>
    </message>
    <message>
        <source>Keeps the design that was found for comparison.</source>
        <translation>保留找到的设计以供比较。</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>曲线图</translation>
    </message>
    <message>
        <source>Adopt least-loss design</source>
        <translation>采用损耗最小的设计</translation>
    </message>
    <message>
        <source>The lossless impedance. For a pair, that is the differential one.</source>
        <translation>无耗阻抗。对差分对而言为差分阻抗。</translation>
    </message>
    <message>
        <source>Impedance to hold</source>
        <translation>要保持的阻抗</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>May move</source>
        <translation>可变动</translation>
    </message>
    <message>
        <source>From</source>
        <translation>起始</translation>
    </message>
    <message>
        <source>To</source>
        <translation>终止</translation>
    </message>
    <message>
        <source>Hold Z₀</source>
        <translation>保持 Z₀</translation>
    </message>
    <message>
        <source>%1, lower bound</source>
        <translation>%1，下限</translation>
    </message>
    <message>
        <source>%1, upper bound</source>
        <translation>%1，上限</translation>
    </message>
    <message>
        <source>Attenuation</source>
        <translation>衰减</translation>
    </message>
    <message>
        <source>Differential Z₀</source>
        <translation>差分 Z₀</translation>
    </message>
    <message>
        <source>Lossless Z₀</source>
        <translation>无耗 Z₀</translation>
    </message>
    <message>
        <source>%1 (min)</source>
        <translation>%1（下限）</translation>
    </message>
    <message>
        <source>%1 (max)</source>
        <translation>%1（上限）</translation>
    </message>
    <message>
        <source>Least loss at %1</source>
        <translation>%1 处的最小损耗</translation>
    </message>
    <message>
        <source>%1. The best of %2 designs loses %3 less than the start.</source>
        <translation>%1。%2 个设计中的最优者，损耗比初始设计低 %3。</translation>
    </message>
    <message>
        <source>%1. The best of %2 designs loses %3 more than the start, which is off the impedance or outside the bounds.</source>
        <translation>%1。%2 个设计中的最优者，损耗比初始设计高 %3，但初始设计的阻抗不符或超出了范围。</translation>
    </message>
</context>
<context>
    <name>linewright::LossBar</name>
    <message>
        <source>Attenuation by part</source>
        <translation>各部分的衰减</translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1：%2（%3）</translation>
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
        <translation>Linewright 上次未正常关闭。这是尚未保存的工作。</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>关闭(&amp;C)</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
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
        <translation>设计(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Method</source>
        <translation>方法(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Mouse and Keyboard</source>
        <translation>鼠标和键盘(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;About Linewright</source>
        <translation>关于 Linewright(&amp;A)</translation>
    </message>
</context>
<context>
    <name>linewright::MaterialChooser</name>
    <message>
        <source>Custom</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>%1 (custom)</source>
        <translation>%1（自定义）</translation>
    </message>
    <message>
        <source>Add to Library…</source>
        <translation>添加到材料库…</translation>
    </message>
    <message>
        <source>Remove from Library</source>
        <translation>从材料库移除</translation>
    </message>
    <message>
        <source>Add to Library</source>
        <translation>添加到材料库</translation>
    </message>
    <message>
        <source>A data sheet, a paper or a measurement</source>
        <translation>数据手册、论文或测量结果</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>名称(&amp;N)：</translation>
    </message>
    <message>
        <source>&amp;Source:</source>
        <translation>来源(&amp;S)：</translation>
    </message>
</context>
<context>
    <name>linewright::MeasurementPanel</name>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>拟合</translation>
    </message>
    <message>
        <source>Adopt</source>
        <translation>采用</translation>
    </message>
    <message>
        <source>Save the measurement as a CSV table</source>
        <translation>将测量结果保存为 CSV 表格</translation>
    </message>
    <message>
        <source>Lowest frequency to fit</source>
        <translation>拟合的最低频率</translation>
    </message>
    <message>
        <source>Highest frequency to fit</source>
        <translation>拟合的最高频率</translation>
    </message>
    <message>
        <source>lowest</source>
        <translation>最低</translation>
    </message>
    <message>
        <source>highest</source>
        <translation>最高</translation>
    </message>
    <message>
        <source>Put the fitted values into the design</source>
        <translation>将拟合值写入设计</translation>
    </message>
    <message>
        <source>Two Lengths…</source>
        <translation>两种长度…</translation>
    </message>
    <message>
        <source>Extract the line from the Touchstone files of two lengths</source>
        <translation>由两种长度的 Touchstone 文件提取传输线参数</translation>
    </message>
    <message>
        <source>Open CSV…</source>
        <translation>打开 CSV…</translation>
    </message>
    <message>
        <source>Frequencies to fit</source>
        <translation>拟合频段</translation>
    </message>
    <message>
        <source>Open Measured Table</source>
        <translation>打开测量数据表</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation>表格 (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Measured: %1</source>
        <translation>实测：%1</translation>
    </message>
    <message>
        <source>Save Measurement</source>
        <translation>保存测量结果</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
        <source>Tick the values to fit.</source>
        <translation>请勾选要拟合的参数。</translation>
    </message>
    <message>
        <source>The fit is doubtful: see below.</source>
        <translation>拟合结果不可靠：见下方说明。</translation>
    </message>
    <message>
        <source>%1: the RMS residual goes from %2 to %3.</source>
        <translation>%1：均方根残差从 %2 变为 %3。</translation>
    </message>
    <message>
        <source>Adopt fitted materials</source>
        <translation>采用拟合的材料参数</translation>
    </message>
</context>
<context>
    <name>linewright::MeasurementPlots</name>
    <message>
        <source>%1: model minus measurement</source>
        <translation>%1：模型减实测</translation>
    </message>
    <message>
        <source>Model − measured</source>
        <translation>模型 − 实测</translation>
    </message>
    <message>
        <source>To compare the design with a real line, extract it from two measured lengths, or open a table of frequency and attenuation or effective permittivity.</source>
        <translation>要将设计与实际传输线比较，可由两种长度的测量结果提取，或打开包含频率及衰减或有效介电常数的表格。</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>设计</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>拟合值</translation>
    </message>
</context>
<context>
    <name>linewright::Menus</name>
    <message>
        <source>&amp;Hold Z₀</source>
        <translation>保持 Z₀(&amp;H)</translation>
    </message>
    <message>
        <source>Ctrl+H</source>
        <translation>Ctrl+H</translation>
    </message>
    <message>
        <source>&amp;Solve for Z₀</source>
        <translation>按 Z₀ 求解(&amp;S)</translation>
    </message>
    <message>
        <source>Ctrl+Return</source>
        <translation>Ctrl+Return</translation>
    </message>
    <message>
        <source>&amp;Pin This Design</source>
        <translation>固定此设计(&amp;P)</translation>
    </message>
    <message>
        <source>Ctrl+P</source>
        <translation>Ctrl+P</translation>
    </message>
    <message>
        <source>&amp;Remove All Pins</source>
        <translation>移除所有固定的设计(&amp;R)</translation>
    </message>
    <message>
        <source>Remove all pins</source>
        <translation>移除所有固定的设计</translation>
    </message>
    <message>
        <source>&amp;Internal Impedance</source>
        <translation>内阻抗(&amp;I)</translation>
    </message>
    <message>
        <source>Each Method&apos;s Default</source>
        <translation>各方法的默认值</translation>
    </message>
    <message>
        <source>&amp;DC Correction of the Maps</source>
        <translation>映射的直流修正(&amp;D)</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>相加</translation>
    </message>
    <message>
        <source>Scaled</source>
        <translation>按比例</translation>
    </message>
    <message>
        <source>&amp;Mode of a Pair</source>
        <translation>差分对的模式(&amp;M)</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>奇模</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>偶模</translation>
    </message>
    <message>
        <source>&amp;Overlay</source>
        <translation>叠加(&amp;O)</translation>
    </message>
    <message>
        <source>The Other Mode of a Pair</source>
        <translation>差分对的另一模式</translation>
    </message>
    <message>
        <source>Low-Frequency Limits</source>
        <translation>低频极限</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Fit Drawing and Plots</source>
        <translation>截面图和曲线图适应窗口(&amp;F)</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>&amp;Go to the Drawing</source>
        <translation>转到截面图(&amp;G)</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Current &amp;Density</source>
        <translation>电流密度(&amp;D)</translation>
    </message>
    <message>
        <source>Ctrl+J</source>
        <translation>Ctrl+J</translation>
    </message>
    <message>
        <source>Field Lines and &amp;Equipotentials</source>
        <translation>电场线和等势线(&amp;E)</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>单位(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>配色(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
</context>
<context>
    <name>linewright::PanelTabs</name>
    <message>
        <source>Plots</source>
        <translation>曲线图</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>扫描</translation>
    </message>
    <message>
        <source>Least Loss</source>
        <translation>最小损耗</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Tolerances</source>
        <translation>公差</translation>
    </message>
    <message>
        <source>S-Parameters</source>
        <translation>S 参数</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>测量</translation>
    </message>
    <message>
        <source>%1 of lines as built</source>
        <translation>%1 的成品</translation>
    </message>
</context>
<context>
    <name>linewright::PlotMenuButton</name>
    <message>
        <source>Choose what this plot shows</source>
        <translation>选择此图显示的内容</translation>
    </message>
    <message>
        <source>Along a conductor&apos;s edge</source>
        <translation>沿导体边缘</translation>
    </message>
    <message>
        <source>Conductor</source>
        <translation>导体</translation>
    </message>
    <message>
        <source>Logarithmic scale</source>
        <translation>对数坐标</translation>
    </message>
</context>
<context>
    <name>linewright::PlotPanel</name>
    <message>
        <source>Difference in %</source>
        <translation>百分比偏差</translation>
    </message>
    <message>
        <source>Plot how far each other curve is from the first</source>
        <translation>绘制其他曲线相对第一条曲线的偏差</translation>
    </message>
    <message>
        <source>Log f</source>
        <translation>对数 f</translation>
    </message>
    <message>
        <source>Linear f</source>
        <translation>线性 f</translation>
    </message>
    <message>
        <source>Frequency scale</source>
        <translation>频率坐标</translation>
    </message>
    <message>
        <source>Unit of loss</source>
        <translation>损耗单位</translation>
    </message>
    <message>
        <source>The currents appear when the design is at rest.</source>
        <translation>停止编辑后将显示电流。</translation>
    </message>
</context>
<context>
    <name>linewright::QuantityEdit</name>
    <message>
        <source>The value must be between %1 and %2.</source>
        <translation>此值必须在 %1 与 %2 之间。</translation>
    </message>
</context>
<context>
    <name>linewright::Readout</name>
    <message>
        <source>Results at the cursor</source>
        <translation>光标处的结果</translation>
    </message>
    <message>
        <source>Loss α</source>
        <translation>损耗 α</translation>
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
        <translation>无耗 Z₀</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>时延</translation>
    </message>
    <message>
        <source>Im Z₀</source>
        <translation>Im Z₀</translation>
    </message>
    <message>
        <source>Differential</source>
        <translation>差分</translation>
    </message>
    <message>
        <source>Common</source>
        <translation>共模</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>奇模</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>偶模</translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation>耦合系数</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Lossless</source>
        <translation>无耗</translation>
    </message>
</context>
<context>
    <name>linewright::Recovery</name>
    <message>
        <source>Another window has already recovered this work.</source>
        <translation>另一个窗口已恢复了这项工作。</translation>
    </message>
    <message>
        <source>Unsaved work cannot be kept safe from a crash. %1</source>
        <translation>无法为未保存的工作做崩溃备份。%1</translation>
    </message>
</context>
<context>
    <name>linewright::ReportPage</name>
    <message>
        <source>Method and accuracy</source>
        <translation>方法与精度</translation>
    </message>
    <message>
        <source>%1, symmetric pair</source>
        <translation>%1，对称差分对</translation>
    </message>
    <message>
        <source>Linewright %1, %2</source>
        <translation>Linewright %1，%2</translation>
    </message>
    <message>
        <source>Odd-mode loss at %1</source>
        <translation>%1 处的奇模损耗</translation>
    </message>
    <message>
        <source>Loss at %1</source>
        <translation>%1 处的损耗</translation>
    </message>
    <message>
        <source>Odd mode</source>
        <translation>奇模</translation>
    </message>
    <message>
        <source>Even mode</source>
        <translation>偶模</translation>
    </message>
    <message>
        <source>The cautions below apply to the shaded frequencies.</source>
        <translation>下方的注意事项适用于阴影所示的频段。</translation>
    </message>
</context>
<context>
    <name>linewright::ReportText</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>This method is an approximation and does not estimate its own error.</source>
        <translation>此方法是近似方法，不估计自身的误差。</translation>
    </message>
    <message>
        <source>Estimated numerical error, from a finer mesh: at most %1 in R, %2 in L, %3 in G and %4 in C.</source>
        <translation>由更细网格估计的数值误差：R 不超过 %1，L 不超过 %2，G 不超过 %3，C 不超过 %4。</translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Metal</source>
        <translation>金属</translation>
    </message>
    <message>
        <source>Conductivity</source>
        <translation>电导率</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>粗糙度</translation>
    </message>
    <message>
        <source>Nodule radius</source>
        <translation>铜瘤半径</translation>
    </message>
    <message>
        <source>Surface ratio</source>
        <translation>面积比</translation>
    </message>
    <message>
        <source>Strip</source>
        <translation>导带</translation>
    </message>
    <message>
        <source>All conductors</source>
        <translation>所有导体</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>回流导体</translation>
    </message>
    <message>
        <source>Dielectric</source>
        <translation>介质</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>厚度</translation>
    </message>
    <message>
        <source>Given at</source>
        <translation>标称频率</translation>
    </message>
    <message>
        <source>Layer %1 above</source>
        <translation>上方第 %1 层</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>覆盖层</translation>
    </message>
    <message>
        <source>Layer %1 below</source>
        <translation>下方第 %1 层</translation>
    </message>
    <message>
        <source>Substrate</source>
        <translation>基板</translation>
    </message>
    <message>
        <source>Results for one strip</source>
        <translation>单根导带的结果</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>时延</translation>
    </message>
    <message>
        <source>%1, odd</source>
        <translation>%1，奇模</translation>
    </message>
    <message>
        <source>%1, even</source>
        <translation>%1，偶模</translation>
    </message>
    <message>
        <source>Differential impedance</source>
        <translation>差分阻抗</translation>
    </message>
    <message>
        <source>Common impedance</source>
        <translation>共模阻抗</translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation>耦合系数</translation>
    </message>
    <message>
        <source>Attenuation, odd</source>
        <translation>奇模衰减</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>阻抗</translation>
    </message>
    <message>
        <source>Lossless impedance</source>
        <translation>无耗阻抗</translation>
    </message>
    <message>
        <source>Attenuation</source>
        <translation>衰减</translation>
    </message>
    <message>
        <source>Effective permittivity</source>
        <translation>有效介电常数</translation>
    </message>
    <message>
        <source>Method: %1. %2</source>
        <translation>方法：%1。%2</translation>
    </message>
    <message>
        <source>Caution: %1</source>
        <translation>注意：%1</translation>
    </message>
</context>
<context>
    <name>linewright::SParameterPanel</name>
    <message>
        <source>S31 (near-end crosstalk)</source>
        <translation>S31（近端串扰）</translation>
    </message>
    <message>
        <source>S41 (far-end crosstalk)</source>
        <translation>S41（远端串扰）</translation>
    </message>
    <message>
        <source>Single-ended</source>
        <translation>单端</translation>
    </message>
    <message>
        <source>Differential</source>
        <translation>差分</translation>
    </message>
    <message>
        <source>Common mode</source>
        <translation>共模</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>端口</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation>幅度</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>相位</translation>
    </message>
    <message>
        <source>Part shown</source>
        <translation>显示的分量</translation>
    </message>
    <message>
        <source>Linear f</source>
        <translation>线性 f</translation>
    </message>
    <message>
        <source>Log f</source>
        <translation>对数 f</translation>
    </message>
    <message>
        <source>Frequency scale</source>
        <translation>频率坐标</translation>
    </message>
    <message>
        <source>Export Touchstone…</source>
        <translation>导出 Touchstone…</translation>
    </message>
    <message>
        <source>Export SPICE…</source>
        <translation>导出 SPICE…</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Reference impedance</source>
        <translation>参考阻抗</translation>
    </message>
    <message>
        <source>%1 between %2 ports</source>
        <translation>%2 端口间 %1 传输线</translation>
    </message>
    <message>
        <source>Reflection of %1</source>
        <translation>%1的反射</translation>
    </message>
    <message>
        <source>Transmission of %1</source>
        <translation>%1的传输</translation>
    </message>
    <message>
        <source>Method: %1.</source>
        <translation>方法：%1。</translation>
    </message>
    <message>
        <source>Four-port Touchstone file (*.s4p)</source>
        <translation>四端口 Touchstone 文件 (*.s4p)</translation>
    </message>
    <message>
        <source>Two-port Touchstone file (*.s2p)</source>
        <translation>二端口 Touchstone 文件 (*.s2p)</translation>
    </message>
    <message>
        <source>Export Touchstone</source>
        <translation>导出 Touchstone</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>已写入 %1。</translation>
    </message>
    <message>
        <source>Export SPICE</source>
        <translation>导出 SPICE</translation>
    </message>
    <message>
        <source>SPICE subcircuit (*.cir)</source>
        <translation>SPICE 子电路 (*.cir)</translation>
    </message>
    <message>
        <source>Wrote %1, whose S21 is within %2 of the line&apos;s.</source>
        <translation>已写入 %1，其 S21 与传输线的偏差不超过 %2。</translation>
    </message>
</context>
<context>
    <name>linewright::SectionEditor</name>
    <message>
        <source>Cover</source>
        <translation>覆盖层</translation>
    </message>
    <message>
        <source>Layer %1 below</source>
        <translation>下方第 %1 层</translation>
    </message>
    <message>
        <source>Layer %1 above</source>
        <translation>上方第 %1 层</translation>
    </message>
    <message>
        <source>Cross-section</source>
        <translation>截面</translation>
    </message>
    <message>
        <source>%1: click to type a value, or drag.</source>
        <translation>%1：单击输入数值，或拖动。</translation>
    </message>
    <message>
        <source>%1: drag to change it.</source>
        <translation>%1：拖动以修改。</translation>
    </message>
</context>
<context>
    <name>linewright::Session</name>
    <message>
        <source>Change %1</source>
        <translation>修改%1</translation>
    </message>
    <message>
        <source>%1 is moved to hold the impedance. Turn the hold off, or choose another dimension for it.</source>
        <translation>%1正用于保持阻抗。请关闭保持功能，或改用其他尺寸。</translation>
    </message>
    <message>
        <source>Solve for %1</source>
        <translation>按 %1 求解</translation>
    </message>
</context>
<context>
    <name>linewright::StatusLine</name>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Largest estimated errors in the band: R %1, L %2, G %3, C %4.</source>
        <translation>频带内的最大估计误差：R %1，L %2，G %3，C %4。</translation>
    </message>
    <message>
        <source>No solution.</source>
        <translation>无解。</translation>
    </message>
    <message>
        <source>%1 is not overlaid. %2</source>
        <translation>未叠加%1。%2</translation>
    </message>
    <message>
        <source>Pin %1 is not shown. %2</source>
        <translation>未显示第 %1 个固定的设计。%2</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>正在求解…</translation>
    </message>
    <message>
        <source>Solving… The numbers on show are from before the last change.</source>
        <translation>正在求解… 显示的是上次修改之前的数值。</translation>
    </message>
    <message>
        <source>%1, odd mode</source>
        <translation>%1，奇模</translation>
    </message>
    <message>
        <source>%1, even mode</source>
        <translation>%1，偶模</translation>
    </message>
    <message>
        <source>Preview: %1, %2. The final solution follows when the drag rests.</source>
        <translation>预览：%1，%2。拖动停止后将给出最终解。</translation>
    </message>
    <message>
        <source>%1, ±%2, %3.</source>
        <translation>%1，±%2，%3。</translation>
    </message>
    <message>
        <source>%1, %2.</source>
        <translation>%1，%2。</translation>
    </message>
    <message>
        <source>Here the map reads %1 in R and %2 in Z₀.</source>
        <translation>此处映射的 R 偏差 %1，Z₀ 偏差 %2。</translation>
    </message>
    <message>
        <source>Here it reads %1 in R and %2 in Z₀ against the field solution.</source>
        <translation>与场解相比，此处 R 偏差 %1，Z₀ 偏差 %2。</translation>
    </message>
</context>
<context>
    <name>linewright::StudyPanel</name>
    <message>
        <source>%1 (out of date)</source>
        <translation>%1（已过期）</translation>
    </message>
    <message>
        <source>The design or the set-up has changed since these results. Run the study again.</source>
        <translation>得到这些结果之后，设计或设置已改变。请重新运行。</translation>
    </message>
</context>
<context>
    <name>linewright::SweepPanel</name>
    <message>
        <source>Run sweep</source>
        <translation>运行扫描</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Plot of the result</source>
        <translation>结果曲线图</translation>
    </message>
    <message>
        <source>Plot of the held dimension</source>
        <translation>被调整尺寸的曲线图</translation>
    </message>
    <message>
        <source>Hold Z₀</source>
        <translation>保持 Z₀</translation>
    </message>
    <message>
        <source>Keeps the lossless impedance at every step. For a pair, that is the differential one.</source>
        <translation>在每一步保持无耗阻抗。对差分对而言为差分阻抗。</translation>
    </message>
    <message>
        <source>Lossless impedance</source>
        <translation>无耗阻抗</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>扫描参数</translation>
    </message>
    <message>
        <source>From</source>
        <translation>起始</translation>
    </message>
    <message>
        <source>To</source>
        <translation>终止</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>步数</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>By moving</source>
        <translation>调整</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Choose what to vary, and run the sweep.</source>
        <translation>请选择扫描参数，然后运行扫描。</translation>
    </message>
    <message>
        <source>This design</source>
        <translation>当前设计</translation>
    </message>
    <message>
        <source>No step has a solution.</source>
        <translation>所有步均无解。</translation>
    </message>
    <message>
        <source>%1. Click a point to adopt its design.</source>
        <translation>%1。单击某点可采用其设计。</translation>
    </message>
    <message>
        <source>%1. Click a point to adopt its design. Steps with no solution: %2 of %3.</source>
        <translation>%1。单击某点可采用其设计。%3 步中有 %2 步无解。</translation>
    </message>
    <message>
        <source>Adopt sweep point</source>
        <translation>采用扫描点</translation>
    </message>
</context>
<context>
    <name>linewright::TaskBar</name>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n more in the tool tip)</source>
        <translation>
            <numerusform>%1（工具提示中还有 %n 条）</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>linewright::TolerancePanel</name>
    <message>
        <source>Run samples</source>
        <translation>运行抽样</translation>
    </message>
    <message>
        <source>Varies</source>
        <translation>变动项</translation>
    </message>
    <message>
        <source>By ±</source>
        <translation>公差 ±</translation>
    </message>
    <message>
        <source>Bands on the plots</source>
        <translation>在曲线图上显示范围带</translation>
    </message>
    <message>
        <source>Tick what varies in fabrication, and run the samples.</source>
        <translation>请勾选制造中会变动的量，然后运行抽样。</translation>
    </message>
    <message>
        <source>Rank by Z₀</source>
        <translation>按 Z₀ 排序</translation>
    </message>
    <message>
        <source>Rank by loss</source>
        <translation>按损耗排序</translation>
    </message>
    <message>
        <source>Shades the range that holds %1 of the samples.</source>
        <translation>用阴影标出包含 %1 样本的范围。</translation>
    </message>
    <message>
        <source>Table of sensitivities</source>
        <translation>灵敏度表</translation>
    </message>
    <message>
        <source>Table of the yield</source>
        <translation>良率表</translation>
    </message>
    <message>
        <source>Table of the bands</source>
        <translation>范围带表</translation>
    </message>
    <message>
        <source>Plot of sensitivities</source>
        <translation>灵敏度图</translation>
    </message>
    <message>
        <source>Plot of the yield</source>
        <translation>良率图</translation>
    </message>
    <message>
        <source>Normal, ±3σ</source>
        <translation>正态，±3σ</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>均匀</translation>
    </message>
    <message>
        <source>Lowest good Z₀</source>
        <translation>合格 Z₀ 下限</translation>
    </message>
    <message>
        <source>Highest good Z₀</source>
        <translation>合格 Z₀ 上限</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>分布</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>样本数</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>%1, tolerance</source>
        <translation>%1，公差</translation>
    </message>
    <message>
        <source>As a percentage of the value, or in the value&apos;s own unit.</source>
        <translation>按数值的百分比，或按其自身的单位。</translation>
    </message>
    <message>
        <source>Yield %1 (%2 to %3 with 95 % confidence). Z₀ has a mean of %4 and a standard deviation of %5.</source>
        <translation>良率 %1（95 % 置信区间为 %2 至 %3）。Z₀ 的均值为 %4，标准差为 %5。</translation>
    </message>
</context>
<context>
    <name>linewright::Workspace</name>
    <message>
        <source>Cursor frequency</source>
        <translation>光标频率</translation>
    </message>
    <message>
        <source>The frequency of the readout. A click on a plot moves it too.</source>
        <translation>读数对应的频率。单击曲线图也可改变它。</translation>
    </message>
    <message>
        <source>At</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Change line type</source>
        <translation>修改传输线类型</translation>
    </message>
    <message>
        <source>%1, odd mode</source>
        <translation>%1，奇模</translation>
    </message>
    <message>
        <source>%1, even mode</source>
        <translation>%1，偶模</translation>
    </message>
    <message>
        <source>This design</source>
        <translation>当前设计</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Designs planar transmission lines. For scripts, see linewright-cli.</source>
        <translation>设计平面传输线。脚本请使用 linewright-cli。</translation>
    </message>
    <message>
        <source>Shows this help.</source>
        <translation>显示此帮助。</translation>
    </message>
    <message>
        <source>Design files, each opened in its own window.</source>
        <translation>设计文件，每个在单独的窗口中打开。</translation>
    </message>
    <message>
        <source>There is no display. linewright-cli needs none.</source>
        <translation>没有可用的显示器。linewright-cli 不需要显示器。</translation>
    </message>
</context>
</TS>
