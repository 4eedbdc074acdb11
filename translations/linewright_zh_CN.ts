<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Circuit</name>
    <message>
        <source>Pair %1 With</source>
        <translation>%1 配对到</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Choose which nets are differential pairs</source>
        <translation>选择哪些网络是差分对</translation>
    </message>
    <message>
        <source>Pairs: %1</source>
        <translation>差分对：%1</translation>
    </message>
    <message>
        <source>%1, even</source>
        <translation>%1，偶模</translation>
    </message>
    <message>
        <source>%1, odd</source>
        <translation>%1，奇模</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Mode %1</source>
        <translation>模式 %1</translation>
    </message>
    <message>
        <source>Under each net is the real part of its voltage.</source>
        <translation>每个网络下方是其电压的实部。</translation>
    </message>
    <message>
        <source>Nets</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>Mode conversion</source>
        <translation>模式转换</translation>
    </message>
    <message>
        <source>%1, differential</source>
        <translation>%1，差分</translation>
    </message>
    <message>
        <source>%1, common</source>
        <translation>%1，共模</translation>
    </message>
    <message>
        <source>Each is taken while the other nets float.</source>
        <translation>各值均在其他网络悬空时求得。</translation>
    </message>
    <message>
        <source>Magnitudes in the row of %1</source>
        <translation>%1 所在行的绝对值</translation>
    </message>
    <message>
        <source>This is Maxwell&apos;s matrix, so couplings are negative.</source>
        <translation>这是麦克斯韦矩阵，因此耦合项为负。</translation>
    </message>
    <message>
        <source>Every current returns through the ground.</source>
        <translation>所有电流都经地返回。</translation>
    </message>
</context>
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
    <message>
        <source>Superconducting CPW, niobium on silicon</source>
        <translation>超导 CPW，硅基铌</translation>
    </message>
    <message>
        <source>Microstrip with rough foil and ENIG</source>
        <translation>带粗糙铜箔和 ENIG 的微带线</translation>
    </message>
    <message>
        <source>Free section: three coupled traces</source>
        <translation>自由截面：三条耦合走线</translation>
    </message>
    <message>
        <source>Yield: V-groove misaligned by ±5 µm</source>
        <translation>良率：V 形槽偏移 ±5 µm</translation>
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
        <source>Dielectric</source>
        <translation>介质</translation>
    </message>
    <message>
        <source>Radiation</source>
        <translation>辐射</translation>
    </message>
    <message>
        <source>Near-end crosstalk from %1</source>
        <translation>来自 %1 的近端串扰</translation>
    </message>
    <message>
        <source>Far-end crosstalk from %1</source>
        <translation>来自 %1 的远端串扰</translation>
    </message>
    <message>
        <source>The line is %1 long, with %2 from each end of each net to ground.</source>
        <translation>传输线长 %1，每个网络的两端各经 %2 接地。</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>电压</translation>
    </message>
    <message>
        <source>%1, peak %2</source>
        <translation>%1，峰值 %2</translation>
    </message>
    <message>
        <source>The source rises in %1, and would put 1 V on a matched line.</source>
        <translation>源在 %1 内上升，在匹配线上会产生 1 V。</translation>
    </message>
    <message>
        <source>Design: %1.</source>
        <translation>设计：%1。</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1：%2。</translation>
    </message>
    <message>
        <source>A pair&apos;s R, L, G and C are those of one strip.</source>
        <translation>差分对的 R、L、G 和 C 是单根导带的值。</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>地</translation>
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
    <name>Stack-ups</name>
    <message>
        <source>Keep This Stack-up</source>
        <translation>保留此叠层</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>名称：</translation>
    </message>
    <message>
        <source>Replace your stack-up “%1”?</source>
        <translation>要替换您的叠层“%1”吗？</translation>
    </message>
</context>
<context>
    <name>Studies</name>
    <message>
        <source>Pin design</source>
        <translation>固定设计</translation>
    </message>
    <message>
        <source>No solution</source>
        <translation>无解</translation>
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
    <message>
        <source>Caution</source>
        <translation>注意</translation>
    </message>
    <message>
        <source>At %1 steps the full-wave correction is interpolated.</source>
        <translation>有 %1 步的全波修正是插值得到的。</translation>
    </message>
    <message>
        <source>Change in differential Z₀</source>
        <translation>差分 Z₀ 的变化</translation>
    </message>
    <message>
        <source>%1 (missing)</source>
        <translation>%1（缺失）</translation>
    </message>
    <message>
        <source>The study uses “%1”, which this design does not have. Change the set-up.</source>
        <translation>该分析使用了“%1”，但此设计中没有它。请更改设置。</translation>
    </message>
</context>
<context>
    <name>cli</name>
    <message>
        <source>There is no design to change. Name its file.</source>
        <translation>没有可更改的设计。请指定其文件。</translation>
    </message>
    <message>
        <source>%1 is wide, and is taken as %2. R and L near DC depend on it.</source>
        <translation>%1 为宽金属，取 %2。接近直流时的 R 和 L 与其有关。</translation>
    </message>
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
        <source>The length of the line, as in 10mm</source>
        <translation>传输线长度，如 10mm</translation>
    </message>
    <message>
        <source>The impedance of the ports. The default is 50.</source>
        <translation>端口阻抗。默认为 50。</translation>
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
        <source>A CSV table of measurements, such as extract prints</source>
        <translation>测量数据的 CSV 表，如 extract 的输出</translation>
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
        <source>Step one value, with or without the impedance held</source>
        <translation>扫描一个值，可选择保持阻抗</translation>
    </message>
    <message>
        <source>%1 = %2 gives %3.</source>
        <translation>%1 = %2 时得到 %3。</translation>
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
    <message>
        <source>This design is a line. Only a free section has nets to choose from.</source>
        <translation>此设计是一条传输线。只有自由截面才有可选的网络。</translation>
    </message>
    <message>
        <source>Give one net, or two different ones for a pair.</source>
        <translation>请给出一个网络，或给出两个不同的网络作为差分对。</translation>
    </message>
    <message>
        <source>In a free section, the net or the pair of nets that is the line</source>
        <translation>自由截面中作为传输线的网络或网络对</translation>
    </message>
    <message>
        <source>This section has several nets (%1), and no drive says which is the line. Name one net, or two for a pair. The commands matrices and modes take them all.</source>
        <translation>此截面有多个网络（%1），但没有激励指明哪个是传输线。请指定一个网络，或两个作为差分对。命令 matrices 和 modes 可处理全部网络。</translation>
    </message>
    <message>
        <source>This pinned section has several nets, and no drive.</source>
        <translation>此固定的截面有多个网络，但没有激励。</translation>
    </message>
    <message>
        <source>This is a free section already.</source>
        <translation>这已经是自由截面。</translation>
    </message>
    <message>
        <source>The target or a study uses %1, which is not one number of the free section. Give it another key.</source>
        <translation>目标或某项研究使用了 %1，它在自由截面中不对应单个数值。请改用其他键。</translation>
    </message>
    <message>
        <source>Turn a line into a free section, with its dimensions as variables</source>
        <translation>将传输线转换为自由截面，其尺寸成为变量</translation>
    </message>
    <message>
        <source>Method: %1.</source>
        <translation>方法：%1。</translation>
    </message>
    <message>
        <source>With --rise-time, the edge sets the frequencies.</source>
        <translation>使用 --rise-time 时，频率由边沿决定。</translation>
    </message>
    <message>
        <source>The aggressor: one net, or a pair</source>
        <translation>干扰源：一个网络或一个差分对</translation>
    </message>
    <message>
        <source>Two victims to take as a pair. Repeatable.</source>
        <translation>作为差分对处理的两个受扰网络。可重复。</translation>
    </message>
    <message>
        <source>Take each victim alone, even if its name makes it one of a pair</source>
        <translation>单独处理每个受扰网络，即使其名称表明它属于差分对</translation>
    </message>
    <message>
        <source>Give volts against time, for a straight edge that takes this long</source>
        <translation>给出电压随时间的变化，线性边沿持续此时间</translation>
    </message>
    <message>
        <source>A table, or a picture if OUT ends in .png, .svg or .pdf</source>
        <translation>输出表格；若 OUT 以 .png、.svg 或 .pdf 结尾则输出图片</translation>
    </message>
    <message>
        <source>Print or plot near-end and far-end crosstalk, against frequency or time</source>
        <translation>输出或绘制近端和远端串扰随频率或时间的变化</translation>
    </message>
    <message>
        <source>This line has %1 ports, so the name must end in %2, or in .cir for SPICE, or in .sp for a W element.</source>
        <translation>此传输线有 %1 个端口，因此文件名必须以 %2 结尾，或以 .cir（SPICE）、.sp（W 元件）结尾。</translation>
    </message>
    <message>
        <source>Only a Touchstone file has mixed-mode ports.</source>
        <translation>只有 Touchstone 文件才有混合模式端口。</translation>
    </message>
    <message>
        <source>Name each pair, as in --pair a,b.</source>
        <translation>请指定每个差分对，如 --pair a,b。</translation>
    </message>
    <message>
        <source>A pair needs two different nets.</source>
        <translation>差分对需要两个不同的网络。</translation>
    </message>
    <message>
        <source>A subcircuit follows the whole band, and has no steps.</source>
        <translation>子电路覆盖整个频带，没有步长。</translation>
    </message>
    <message>
        <source>Give each pair differential and common ports, in Touchstone 2</source>
        <translation>为每个差分对提供差分和共模端口，采用 Touchstone 2</translation>
    </message>
    <message>
        <source>Two nets to give mixed-mode ports. Repeatable.</source>
        <translation>使用混合模式端口的两个网络。可重复。</translation>
    </message>
    <message>
        <source>OUT.s2p, OUT.s4p and so on for Touchstone, OUT.cir for SPICE, or OUT.sp for a W element</source>
        <translation>Touchstone 用 OUT.s2p、OUT.s4p 等，SPICE 用 OUT.cir，W 元件用 OUT.sp</translation>
    </message>
    <message>
        <source>Write a length of line as Touchstone, a SPICE subcircuit or a W element</source>
        <translation>将一段传输线写成 Touchstone 文件、SPICE 子电路或 W 元件</translation>
    </message>
    <message>
        <source>Kept as %1.</source>
        <translation>已保存为 %1。</translation>
    </message>
    <message>
        <source>Your own stack-ups go in %1.</source>
        <translation>您自己的叠层放在 %1 中。</translation>
    </message>
    <message>
        <source>Read a board&apos;s or a chip&apos;s stack-up, and print it as a free section</source>
        <translation>读取电路板或芯片的叠层，并输出为自由截面</translation>
    </message>
    <message>
        <source>Also add it to your own stack-ups, under this name</source>
        <translation>同时以此名称加入您自己的叠层</translation>
    </message>
    <message>
        <source>List the built-in stack-ups with their sources, and your own</source>
        <translation>列出内置叠层及其来源，以及您自己的叠层</translation>
    </message>
    <message>
        <source>The lossless impedance to hold. The default is the file&apos;s target.</source>
        <translation>要保持的无损阻抗。默认使用文件中的目标值。</translation>
    </message>
    <message>
        <source>No wave travels at 0 Hz, so there is no loss to divide.</source>
        <translation>0 Hz 时没有波传播，因此没有可分配的损耗。</translation>
    </message>
    <message>
        <source>Print the loss in each conductor and dielectric, and where the energy is</source>
        <translation>输出每个导体和介质中的损耗以及能量分布</translation>
    </message>
    <message>
        <source>Not the library&apos;s values</source>
        <translation>不是材料库中的值</translation>
    </message>
    <message>
        <source>List only the materials of this design</source>
        <translation>只列出此设计的材料</translation>
    </message>
    <message>
        <source>Print the R, L, G and C matrices of every net</source>
        <translation>输出所有网络的 R、L、G 和 C 矩阵</translation>
    </message>
    <message>
        <source>Print the speed, loss and pattern of each mode</source>
        <translation>输出每个模式的速度、损耗和电压分布</translation>
    </message>
    <message>
        <source>Print single-ended and differential impedances, and mode conversion</source>
        <translation>输出单端阻抗、差分阻抗和模式转换</translation>
    </message>
    <message>
        <source>A net to take alone. Repeatable.</source>
        <translation>单独处理的网络。可重复。</translation>
    </message>
    <message>
        <source>Two nets to take as a pair. Repeatable.</source>
        <translation>作为差分对处理的两个网络。可重复。</translation>
    </message>
    <message>
        <source>Name each of the ports 1 to 4 once, as in 1,3,2,4.</source>
        <translation>请将端口 1 至 4 各列出一次，例如 1,3,2,4。</translation>
    </message>
    <message>
        <source>Give one file with --length, or two with --length-difference.</source>
        <translation>请给出一个文件并使用 --length，或给出两个文件并使用 --length-difference。</translation>
    </message>
    <message>
        <source>The Touchstone file of the only line, or of the shorter of two</source>
        <translation>唯一一条线或两条中较短一条的 Touchstone 文件</translation>
    </message>
    <message>
        <source>The length of the only line</source>
        <translation>唯一一条线的长度</translation>
    </message>
    <message>
        <source>The mode to take from four-port files. The default is odd.</source>
        <translation>从四端口文件中提取的模式。默认为 odd。</translation>
    </message>
    <message>
        <source>The ports of each strip in four-port files, if not the usual ones</source>
        <translation>四端口文件中各导带的端口（若非常用编号）</translation>
    </message>
    <message>
        <source>Get effective permittivity and attenuation from one or two measured lengths of a line</source>
        <translation>由一段或两段实测传输线求有效介电常数和衰减</translation>
    </message>
    <message>
        <source>A material value, dimension or variable to fit. Repeatable.</source>
        <translation>要拟合的材料参数、尺寸或变量。可重复。</translation>
    </message>
    <message>
        <source>Name two nets, with a comma between them.</source>
        <translation>请指定两个网络，中间用逗号分隔。</translation>
    </message>
    <message>
        <source>Even steps from DC to the top of the band. With auto they are fine enough for the length.</source>
        <translation>从直流到频带上限的等间隔步长。取 auto 时步长对该长度足够细。</translation>
    </message>
    <message>
        <source>Give either --step or --at. To move the top of the band, use --set frequencies.stop=F.</source>
        <translation>--step 和 --at 只能给出一个。要改变频带上限，请用 --set frequencies.stop=F。</translation>
    </message>
    <message>
        <source>This design is a single line. --nets A,B makes a pair.</source>
        <translation>此设计是单根传输线。--nets A,B 可构成差分对。</translation>
    </message>
    <message>
        <source>Assumed %1: %2.</source>
        <translation>假定 %1：%2。</translation>
    </message>
    <message>
        <source>Change any of these with --assume KEY=VALUE.</source>
        <translation>可用 --assume KEY=VALUE 修改其中任何一项。</translation>
    </message>
    <message>
        <source>A KiCad board, an Altium stack-up, an IPC-2581 or ITF file, a design, or a name that the command stackups lists</source>
        <translation>KiCad 电路板、Altium 叠层、IPC-2581 或 ITF 文件、设计文件，或 stackups 命令列出的名称</translation>
    </message>
    <message>
        <source>Change what was assumed, as in mask_permittivity=3.8 or finish=none. Repeatable.</source>
        <translation>修改假定值，如 mask_permittivity=3.8 或 finish=none。可重复使用。</translation>
    </message>
    <message>
        <source>Change one value, as in stack.1.thickness=0.2mm. Repeatable.</source>
        <translation>修改一个值，如 stack.1.thickness=0.2mm。可重复使用。</translation>
    </message>
    <message>
        <source>The design has no stack with a metal layer.</source>
        <translation>此设计没有含金属层的叠层。</translation>
    </message>
    <message>
        <source>Only the design&apos;s stack is used, and not its shapes.</source>
        <translation>只使用设计的叠层，不使用其中的形状。</translation>
    </message>
    <message>
        <source>This is the file that is read. Choose another name.</source>
        <translation>这是正在读取的文件。请另选名称。</translation>
    </message>
    <message>
        <source>At %1 steps the full-wave correction is interpolated.</source>
        <translation>有 %1 步的全波修正是插值得到的。</translation>
    </message>
    <message>
        <source>The value that moves to hold it. Alone, it holds the file&apos;s target.</source>
        <translation>为保持阻抗而变动的值。单独给出时保持文件中的目标值。</translation>
    </message>
    <message>
        <source>The impedance to meet: for a pair, the differential one. The default is the file&apos;s target.</source>
        <translation>要达到的阻抗；差分对为差分阻抗。默认使用文件中的目标值。</translation>
    </message>
    <message>
        <source>The value to solve for. The default is that of the file&apos;s target.</source>
        <translation>要求解的值。默认使用文件目标中指定的值。</translation>
    </message>
    <message>
        <source>The file marks no planes, so name them. The metal layers are %1.</source>
        <translation>文件未标明地平面，请指定。金属层有 %1。</translation>
    </message>
    <message>
        <source>The planes are those that the file marks: %1.</source>
        <translation>地平面取文件中标明的层：%1。</translation>
    </message>
    <message>
        <source>There is no metal layer &quot;%1&quot;. The metal layers are %2.</source>
        <translation>没有金属层“%1”。金属层有 %2。</translation>
    </message>
    <message>
        <source>This is the gap of a pair, so it needs --zdiff.</source>
        <translation>这是差分对的间距，因此需要 --zdiff。</translation>
    </message>
    <message>
        <source>This must not be negative.</source>
        <translation>此值不能为负。</translation>
    </message>
    <message>
        <source>No target can be met on any layer.</source>
        <translation>任何层上都无法达到任何目标。</translation>
    </message>
    <message>
        <source>The spread is the worst case of width ±%1, dielectric thickness ±%2, metal thickness ±%3 and permittivity ±%4.</source>
        <translation>偏差范围是线宽 ±%1、介质厚度 ±%2、金属厚度 ±%3 和介电常数 ±%4 的最坏情况。</translation>
    </message>
    <message>
        <source>The rules apply to the net classes %1.</source>
        <translation>规则适用于网络类 %1。</translation>
    </message>
    <message>
        <source>The layers that are planes, or none. The default is those that the file marks.</source>
        <translation>作为地平面的层，或 none。默认为文件中标明的层。</translation>
    </message>
    <message>
        <source>Single lines. With no target, it takes the file&apos;s, or 50 and pairs of 90 and 100.</source>
        <translation>单端线。未给目标时取文件中的目标，否则取 50 以及 90 和 100 的差分对。</translation>
    </message>
    <message>
        <source>Pairs, by their differential impedance</source>
        <translation>差分对，按差分阻抗给出</translation>
    </message>
    <message>
        <source>The gap of each pair. Without it, the gap is chosen.</source>
        <translation>每个差分对的间距。不给出则自动选择。</translation>
    </message>
    <message>
        <source>Put a ground on each side of every line, this far away</source>
        <translation>在每条线两侧按此距离放置地</translation>
    </message>
    <message>
        <source>The smallest width that the fab allows</source>
        <translation>板厂允许的最小线宽</translation>
    </message>
    <message>
        <source>The smallest gap that the fab allows</source>
        <translation>板厂允许的最小间距</translation>
    </message>
    <message>
        <source>Round each width, and each chosen gap, to a multiple of this</source>
        <translation>将各线宽和自动选择的间距取整为此值的倍数</translation>
    </message>
    <message>
        <source>For the spread: plus or minus, in each width</source>
        <translation>用于偏差范围：各线宽的正负公差</translation>
    </message>
    <message>
        <source>The same in the thickness of the dielectrics, as in 10%</source>
        <translation>同上，用于介质厚度，如 10%</translation>
    </message>
    <message>
        <source>The same in the thickness of the traces</source>
        <translation>同上，用于走线厚度</translation>
    </message>
    <message>
        <source>The same in the permittivities</source>
        <translation>同上，用于介电常数</translation>
    </message>
    <message>
        <source>The frequency of the delay and the loss. The default is 1 GHz, or 10 GHz on a chip.</source>
        <translation>时延和损耗的频率。默认为 1 GHz，芯片为 10 GHz。</translation>
    </message>
    <message>
        <source>The heading of a page</source>
        <translation>页面的标题</translation>
    </message>
    <message>
        <source>The unit of a page. The default is mm, or um for a chip.</source>
        <translation>页面的单位。默认为 mm，芯片为 um。</translation>
    </message>
    <message>
        <source>The unit of loss on a page, whose length the delay follows</source>
        <translation>页面上损耗的单位，时延采用相同的长度单位</translation>
    </message>
    <message>
        <source>A table (.csv, .json), a page for the fab (.pdf, .svg, .png) or KiCad&apos;s rules (.kicad_dru)</source>
        <translation>表格（.csv、.json）、给板厂的页面（.pdf、.svg、.png）或 KiCad 规则（.kicad_dru）</translation>
    </message>
    <message>
        <source>Find the width and gap for each impedance on every layer of a stack-up</source>
        <translation>求叠层每一层上各阻抗对应的线宽和间距</translation>
    </message>
    <message>
        <source>%1 samples, all clear of the window&apos;s edges, were interpolated with an RMS error of %2.</source>
        <translation>%1 个远离窗口边界的样本经插值得到，均方根误差为 %2。</translation>
    </message>
    <message>
        <source>The impedances that pass. The default is ±10% of the file&apos;s target, or else of the design&apos;s own.</source>
        <translation>合格的阻抗范围。默认为文件目标值的 ±10%，否则为设计自身阻抗的 ±10%。</translation>
    </message>
    <message>
        <source>This design is a single line.</source>
        <translation>此设计是单根传输线。</translation>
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
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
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
        <source>An effective permittivity is at least 1.</source>
        <translation>有效介电常数不能小于 1。</translation>
    </message>
    <message>
        <source>The first file seems to hold the longer line, so the two were exchanged.</source>
        <translation>第一个文件似乎是较长的线，因此已将两者对调。</translation>
    </message>
    <message>
        <source>The phase may be out by whole turns, and the effective permittivity with it. Give an estimate of that, or measure from a lower frequency in finer steps.</source>
        <translation>相位可能相差整周，有效介电常数也会随之出错。请给出其估计值，或从更低的频率以更小的步长测量。</translation>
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
        <source>There is no such layer. Layers are numbered from 0, without gaps, up to a limit of %1 layers, as in %2.0.thickness.</source>
        <translation>没有此层。各层从 0 起连续编号，最多 %1 层，如 %2.0.thickness。</translation>
    </message>
    <message>
        <source>A new layer needs this value too.</source>
        <translation>新建的层还需要此值。</translation>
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
    <message>
        <source>&quot;%1&quot; is not a signal net. The design has: %2.</source>
        <translation>“%1”不是信号网络。此设计有：%2。</translation>
    </message>
    <message>
        <source>A pair needs two of the line&apos;s nets, which no other pair has.</source>
        <translation>差分对需要传输线中不属于其他差分对的两个网络。</translation>
    </message>
    <message>
        <source>The rise time must be between %1 and %2.</source>
        <translation>上升时间必须在 %1 到 %2 之间。</translation>
    </message>
    <message>
        <source>The line&apos;s delay is %1, which is too long to follow with an edge of %2. Shorten the line, or lengthen the rise time.</source>
        <translation>传输线的时延为 %1，对 %2 的边沿来说太长，无法计算。请缩短传输线或加大上升时间。</translation>
    </message>
    <message>
        <source>With this termination the line rings for too long to follow, so the waveforms are in doubt.</source>
        <translation>在此端接下振铃持续过久，无法完整计算，因此波形不可靠。</translation>
    </message>
    <message>
        <source>No circuit was found for this line.</source>
        <translation>未找到此传输线的等效电路。</translation>
    </message>
    <message>
        <source>Steps of %1 up to %2 make %3 frequencies, but there must be from 2 to %4. Change the step, the length or the band.</source>
        <translation>以 %1 为步长到 %2 共有 %3 个频点，但频点数必须在 2 到 %4 之间。请修改步长、长度或频带。</translation>
    </message>
    <message>
        <source>No metal layer has room for a trace. Add a metal layer first.</source>
        <translation>没有金属层容得下走线。请先添加金属层。</translation>
    </message>
    <message>
        <source>Side grounds go beside a trace. Add a trace first.</source>
        <translation>两侧地位于走线旁边。请先添加走线。</translation>
    </message>
    <message>
        <source>Layer “%1” already has a ground on each side.</source>
        <translation>层“%1”的两侧都已有地。</translation>
    </message>
    <message>
        <source>A plane needs a metal layer with nothing on it. Add a metal layer first.</source>
        <translation>地平面需要一个空的金属层。请先添加金属层。</translation>
    </message>
    <message>
        <source>The new dielectric also fills layer “%1” between its traces.</source>
        <translation>新介质也会填充层“%1”的走线之间。</translation>
    </message>
    <message>
        <source>A cover needs a layer to coat. Add a layer first.</source>
        <translation>覆盖层需要有可覆盖的层。请先添加一层。</translation>
    </message>
    <message>
        <source>The underside already has a cover.</source>
        <translation>底面已有覆盖层。</translation>
    </message>
    <message>
        <source>The plane is now two traces, each %1 wide.</source>
        <translation>该平面现为两条走线，各宽 %1。</translation>
    </message>
    <message>
        <source>A slot must lie within the trace.</source>
        <translation>开缝必须位于走线之内。</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Inner diameter</source>
        <translation>内径</translation>
    </message>
    <message>
        <source>This follows “%1”, and no variable moves it that way.</source>
        <translation>此处由“%1”决定，没有变量能使它这样移动。</translation>
    </message>
    <message>
        <source>This follows “%1”, so either %2 or %3 could move it. Change one of those.</source>
        <translation>此处由“%1”决定，%2 或 %3 都能移动它。请修改其中之一。</translation>
    </message>
    <message>
        <source>The traces of layer “%1” went with it.</source>
        <translation>层“%1”上的走线已一并删除。</translation>
    </message>
    <message>
        <source>There is already a layer “%1”.</source>
        <translation>已存在名为“%1”的层。</translation>
    </message>
    <message>
        <source>The shapes have kept their coordinates, and did not move with the layer.</source>
        <translation>各形状保持原坐标，没有随该层移动。</translation>
    </message>
    <message>
        <source>Layer “%1” carries no metal.</source>
        <translation>层“%1”上没有金属。</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>名称不能为空。</translation>
    </message>
    <message>
        <source>This is now a piece of net “%1”, and shares its voltage.</source>
        <translation>它现在是网络“%1”的一部分，电压与之相同。</translation>
    </message>
    <message>
        <source>A polygon needs at least three corners.</source>
        <translation>多边形至少需要三个顶点。</translation>
    </message>
    <message>
        <source>A width must be more than zero.</source>
        <translation>宽度必须大于零。</translation>
    </message>
    <message>
        <source>Layer “%1”</source>
        <translation>层“%1”</translation>
    </message>
    <message>
        <source>One trace over a plane</source>
        <translation>地平面上的单根走线</translation>
    </message>
    <message>
        <source>Broadside pair</source>
        <translation>宽边耦合差分对</translation>
    </message>
    <message>
        <source>Coplanar stripline</source>
        <translation>共面带状线</translation>
    </message>
    <message>
        <source>Asymmetric CPW</source>
        <translation>非对称 CPW</translation>
    </message>
    <message>
        <source>Microstrip over a slotted plane</source>
        <translation>开缝地平面上的微带线</translation>
    </message>
    <message>
        <source>Two pairs</source>
        <translation>两个差分对</translation>
    </message>
    <message>
        <source>Bus of traces</source>
        <translation>总线</translation>
    </message>
    <message>
        <source>Coax</source>
        <translation>同轴线</translation>
    </message>
    <message>
        <source>V-groove CPW, groove offset</source>
        <translation>V 形槽 CPW，槽有偏移</translation>
    </message>
    <message>
        <source>V-groove CPW, flat-topped</source>
        <translation>V 形槽 CPW，平顶槽</translation>
    </message>
    <message>
        <source>There is no ready-made section “%1”.</source>
        <translation>没有名为“%1”的现成截面。</translation>
    </message>
    <message>
        <source>“%1” cannot name a variable. Use letters, digits and underscores, with no digit first.</source>
        <translation>“%1”不能用作变量名。请使用字母、数字和下划线，且不以数字开头。</translation>
    </message>
    <message>
        <source>There is already a variable “%1”.</source>
        <translation>已存在变量“%1”。</translation>
    </message>
    <message>
        <source>%1 no longer follows “%2”.</source>
        <translation>%1 不再由“%2”决定。</translation>
    </message>
    <message>
        <source>%1 Formulas replaced in all: %2.</source>
        <translation>%1 共替换公式 %2 个。</translation>
    </message>
    <message>
        <source>Where “%1” was used, %2 now stands in its place.</source>
        <translation>原先使用“%1”之处现为 %2。</translation>
    </message>
    <message>
        <source>The file has several stacks. “%1” was read.</source>
        <translation>文件含有多个叠层。已读取“%1”。</translation>
    </message>
    <message>
        <source>“%1” is neither copper nor a dielectric, and is left out.</source>
        <translation>“%1”既不是铜也不是介质，已略去。</translation>
    </message>
    <message>
        <source>Impedance profile</source>
        <translation>阻抗配置</translation>
    </message>
    <message>
        <source>The coplanar profile “%1” is not among the targets. Add it with its gap to the ground.</source>
        <translation>共面阻抗配置“%1”未列入目标。请连同其到地间距一起添加。</translation>
    </message>
    <message>
        <source>The stack-up has more than the limit of %1 layers.</source>
        <translation>叠层的层数超过了 %1 的上限。</translation>
    </message>
    <message>
        <source>The file ends inside its last layer, so check that it is not cut short.</source>
        <translation>文件在最后一层中间结束，请检查是否被截断。</translation>
    </message>
    <message>
        <source>Some dielectrics have no thickness, and the board&apos;s leaves them none.</source>
        <translation>部分介质没有厚度，而板厚也没有为它们留下余量。</translation>
    </message>
    <message>
        <source>“%1” has no thickness, so that side has no mask.</source>
        <translation>“%1”没有厚度，因此该面没有阻焊。</translation>
    </message>
    <message>
        <source>“%1” is added to the thickness of the mask over it.</source>
        <translation>“%1”已计入其上方阻焊的厚度。</translation>
    </message>
    <message>
        <source>The finish “%1” is not in the library, so the copper is bare.</source>
        <translation>材料库中没有表面处理“%1”，因此按裸铜计算。</translation>
    </message>
    <message>
        <source>No dielectric lies between this layer and the one above.</source>
        <translation>此层与上一层之间没有介质。</translation>
    </message>
    <message>
        <source>The layers add up to %1, but the file says that the board is %2 thick.</source>
        <translation>各层合计 %1，但文件给出的板厚为 %2。</translation>
    </message>
    <message>
        <source>The board has no stack-up, so KiCad&apos;s default was taken.</source>
        <translation>电路板没有叠层，因此采用了 KiCad 的默认值。</translation>
    </message>
    <message>
        <source>“%1” lies inside the board, and is left out.</source>
        <translation>“%1”位于板内，已略去。</translation>
    </message>
    <message>
        <source>What coats “%1” touches no copper, and is left out.</source>
        <translation>“%1”上的涂层不接触铜，已略去。</translation>
    </message>
    <message>
        <source>The polysilicon and the diffusion are left out.</source>
        <translation>已略去多晶硅和扩散区。</translation>
    </message>
    <message>
        <source>2 layers, 1.6 mm FR-4 (OSH Park)</source>
        <translation>2 层，1.6 mm FR-4（OSH Park）</translation>
    </message>
    <message>
        <source>4 layers, 1.6 mm FR-4 (JLC04161H-7628)</source>
        <translation>4 层，1.6 mm FR-4（JLC04161H-7628）</translation>
    </message>
    <message>
        <source>4 layers, 1.6 mm FR408 (OSH Park)</source>
        <translation>4 层，1.6 mm FR408（OSH Park）</translation>
    </message>
    <message>
        <source>6 layers, 1.6 mm FR-4 (JLC06161H-3313)</source>
        <translation>6 层，1.6 mm FR-4（JLC06161H-3313）</translation>
    </message>
    <message>
        <source>Rogers RO4350B, 20 mil, no mask</source>
        <translation>Rogers RO4350B，20 mil，无阻焊</translation>
    </message>
    <message>
        <source>High-resistivity silicon, 525 µm</source>
        <translation>高阻硅，525 µm</translation>
    </message>
    <message>
        <source>IHP SG13G2, 130 nm BiCMOS</source>
        <translation>IHP SG13G2，130 nm BiCMOS</translation>
    </message>
    <message>
        <source>There is no such stack-up.</source>
        <translation>没有这个叠层。</translation>
    </message>
    <message>
        <source>A stack-up&apos;s name must do for a file: not empty, with no leading dot, and none of / \ : * ? &quot; &lt; &gt; |.</source>
        <translation>叠层名称必须可用作文件名：不能为空，不能以点开头，且不含 / \ : * ? &quot; &lt; &gt; |。</translation>
    </message>
    <message>
        <source>“%1” has no thickness, and is left out.</source>
        <translation>“%1”没有厚度，已略去。</translation>
    </message>
    <message>
        <source>“%1” shares its height with “%2”, and is left out.</source>
        <translation>“%1”与“%2”高度重叠，已略去。</translation>
    </message>
    <message>
        <source>“%1” conducts too little to be a metal, and is left out.</source>
        <translation>“%1”的电导率太低，不能视为金属，已略去。</translation>
    </message>
    <message>
        <source>The file has no metal layers.</source>
        <translation>文件中没有金属层。</translation>
    </message>
    <message>
        <source>Check each width against the process&apos;s smallest: %1.</source>
        <translation>请将各线宽与工艺的最小线宽核对：%1。</translation>
    </message>
    <message>
        <source>These follow the metal, and are taken as flat: %1.</source>
        <translation>以下各层随金属起伏，现按平坦处理：%1。</translation>
    </message>
    <message>
        <source>Several dielectrics lie beside the traces of %1. One stands for them, with the same capacitance through the layer.</source>
        <translation>%1 的走线旁有多种介质。现以一种介质代替，穿过该层的电容保持不变。</translation>
    </message>
    <message>
        <source>This is a binary document, perhaps an Altium board. Save its stack-up from the Layer Stack Manager, and open that.</source>
        <translation>这是二进制文档，可能是 Altium 电路板。请在 Layer Stack Manager 中保存其叠层，再打开该文件。</translation>
    </message>
    <message>
        <source>This is a compressed archive. Unpack it first.</source>
        <translation>这是压缩包。请先解压。</translation>
    </message>
    <message>
        <source>The file cannot be read to its end.</source>
        <translation>无法读完此文件。</translation>
    </message>
    <message>
        <source>The unit “%1” is not one of IPC-2581&apos;s.</source>
        <translation>“%1”不是 IPC-2581 的单位。</translation>
    </message>
    <message>
        <source>A conductivity must be in SIEMENS/M or MHO/CM, not “%1”.</source>
        <translation>电导率的单位必须是 SIEMENS/M 或 MHO/CM，而不是“%1”。</translation>
    </message>
    <message>
        <source>The stack-up has this layer, but the file does not say what kind it is.</source>
        <translation>叠层中有此层，但文件未说明其类型。</translation>
    </message>
    <message>
        <source>This IPC-2581 file has no stack-up. Export it again with one.</source>
        <translation>此 IPC-2581 文件没有叠层。请连同叠层重新导出。</translation>
    </message>
    <message>
        <source>A brace must follow the layer&apos;s name.</source>
        <translation>层名之后必须是花括号。</translation>
    </message>
    <message>
        <source>The layer&apos;s closing brace is missing.</source>
        <translation>缺少此层的右花括号。</translation>
    </message>
    <message>
        <source>The layer has no thickness.</source>
        <translation>此层没有厚度。</translation>
    </message>
    <message>
        <source>There is no layer “%1” beneath this one.</source>
        <translation>此层下方没有名为“%1”的层。</translation>
    </message>
    <message>
        <source>Etch, and whatever varies with width or spacing, is left out for %1. Widths are those on the wafer, and a table of resistance gives its value for the widest line.</source>
        <translation>对 %1 略去了刻蚀量以及随线宽或间距变化的量。线宽指晶圆上的实际线宽，电阻表取最宽线的值。</translation>
    </message>
    <message>
        <source>A closing brace has no opening one.</source>
        <translation>有一个右花括号没有对应的左花括号。</translation>
    </message>
    <message>
        <source>BACKGROUND_ER is left out: air lies above the stack.</source>
        <translation>已略去 BACKGROUND_ER：叠层上方为空气。</translation>
    </message>
    <message>
        <source>The process shrinks the layout. Widths here are those on the wafer, and not those drawn.</source>
        <translation>此工艺会缩小版图。这里的线宽是晶圆上的线宽，而非绘制的线宽。</translation>
    </message>
    <message>
        <source>The file has no vias, so check that it is not cut short.</source>
        <translation>文件中没有通孔，请检查是否被截断。</translation>
    </message>
    <message>
        <source>The board has %1 copper layers, but its stack-up has %2. Open Board Setup in KiCad, check the physical stack-up, and save.</source>
        <translation>电路板有 %1 个铜层，但其叠层有 %2 个。请在 KiCad 中打开电路板设置，检查物理叠层并保存。</translation>
    </message>
    <message>
        <source>This is not a stack-up in a known format: a KiCad board, an Altium .stackup or .stackupx, IPC-2581 or ITF.</source>
        <translation>这不是已知格式的叠层：KiCad 电路板、Altium .stackup 或 .stackupx、IPC-2581 或 ITF。</translation>
    </message>
    <message>
        <source>The stack-up&apos;s part of the file is larger than the limit of %1 MiB.</source>
        <translation>文件中的叠层部分超过了 %1 MiB 的上限。</translation>
    </message>
    <message>
        <source>The layer has a negative value.</source>
        <translation>此层含有负值。</translation>
    </message>
    <message>
        <source>The file ends too soon: it is truncated or incomplete.</source>
        <translation>文件过早结束：已被截断或不完整。</translation>
    </message>
    <message>
        <source>The file is nested deeper than the limit of %1 levels.</source>
        <translation>文件的嵌套深度超过了 %1 级的上限。</translation>
    </message>
    <message>
        <source>The XML is damaged: %1.</source>
        <translation>XML 已损坏：%1。</translation>
    </message>
    <message>
        <source>The XML has a document type that may declare entities. A stack-up needs none, and they are never loaded.</source>
        <translation>此 XML 含有可能声明实体的文档类型。叠层不需要实体，程序也从不加载实体。</translation>
    </message>
    <message>
        <source>Name one net, or two for a pair.</source>
        <translation>请指定一个网络，或两个作为差分对。</translation>
    </message>
    <message>
        <source>A pair needs two different nets.</source>
        <translation>差分对需要两个不同的网络。</translation>
    </message>
    <message>
        <source>This version of Linewright reads formats 1 to %1, not format %2.</source>
        <translation>此版本的 Linewright 可读取格式 1 至 %1，不能读取格式 %2。</translation>
    </message>
    <message>
        <source>This key belongs to a line. A free section gives its materials in &quot;stack&quot; and &quot;shapes&quot;.</source>
        <translation>此键属于传输线。自由截面在 &quot;stack&quot; 和 &quot;shapes&quot; 中给出材料。</translation>
    </message>
    <message>
        <source>This key belongs to a free section, which has no &quot;line&quot;.</source>
        <translation>此键属于自由截面，而自由截面没有 &quot;line&quot;。</translation>
    </message>
    <message>
        <source>This must be true or false, &quot;formulas&quot; or &quot;full-wave&quot;.</source>
        <translation>此值必须是 true、false、&quot;formulas&quot; 或 &quot;full-wave&quot;。</translation>
    </message>
    <message>
        <source>The target impedance must be above zero.</source>
        <translation>目标阻抗必须大于零。</translation>
    </message>
    <message>
        <source>This must be one of: %1.</source>
        <translation>此值必须是以下之一：%1。</translation>
    </message>
    <message>
        <source>A frequency cannot be negative.</source>
        <translation>频率不能为负。</translation>
    </message>
    <message>
        <source>The frequencies must rise, from above zero.</source>
        <translation>频率必须大于零且递增。</translation>
    </message>
    <message>
        <source>This list needs one entry for each frequency.</source>
        <translation>此列表需要为每个频率提供一项。</translation>
    </message>
    <message>
        <source>The measurement holds no values.</source>
        <translation>测量结果中没有数值。</translation>
    </message>
    <message>
        <source>A line has two ports and a pair has four, but this file has %1.</source>
        <translation>单线有两个端口，线对有四个，而此文件有 %1 个。</translation>
    </message>
    <message>
        <source>This file holds only one end of a pair.</source>
        <translation>此文件只包含线对的一端。</translation>
    </message>
    <message>
        <source>These are one strip&apos;s values in the odd mode, with the strips from port %1 to %2 and from %3 to %4.</source>
        <translation>这些是奇模下单根导带的值，两根导带分别从端口 %1 到 %2、从 %3 到 %4。</translation>
    </message>
    <message>
        <source>These are one strip&apos;s values in the even mode, with the strips from port %1 to %2 and from %3 to %4.</source>
        <translation>这些是偶模下单根导带的值，两根导带分别从端口 %1 到 %2、从 %3 到 %4。</translation>
    </message>
    <message>
        <source>In %1, the other mode arrives at %2 of this one. The pair is unbalanced, or its ports are numbered another way, and the values are in doubt.</source>
        <translation>在 %1 中，另一模式的幅度达到本模式的 %2。线对不平衡，或其端口编号方式不同，因此这些值不可靠。</translation>
    </message>
    <message>
        <source>With one line, any connectors or pads count as part of it.</source>
        <translation>只有一条线时，连接器或焊盘都算作线的一部分。</translation>
    </message>
    <message>
        <source>One file holds a single line, and the other a pair.</source>
        <translation>一个文件是单线，另一个是线对。</translation>
    </message>
    <message>
        <source>Another program has this file open. Close it there, and try again.</source>
        <translation>此文件已在另一个程序中打开。请在该程序中关闭它，然后重试。</translation>
    </message>
    <message>
        <source>A corner is a list of two lengths, such as [&quot;10 um&quot;, &quot;-5 um&quot;].</source>
        <translation>顶点是由两个长度组成的列表，例如 [&quot;10 um&quot;, &quot;-5 um&quot;]。</translation>
    </message>
    <message>
        <source>A shape is either a polygon, with &quot;points&quot;, or a circle, with &quot;x&quot;, &quot;y&quot; and &quot;diameter&quot;.</source>
        <translation>形状要么是带 &quot;points&quot; 的多边形，要么是带 &quot;x&quot;、&quot;y&quot; 和 &quot;diameter&quot; 的圆。</translation>
    </message>
    <message>
        <source>A comment must start with //: %1</source>
        <translation>注释必须以 // 开头：%1</translation>
    </message>
    <message>
        <source>A file of %1 nets can hold %2 frequencies, not %3. Take wider steps, or lower the band.</source>
        <translation>含 %1 个网络的文件最多可有 %2 个频点，而不是 %3 个。请加大步长或降低频带。</translation>
    </message>
    <message>
        <source>Up to %1, the circuit&apos;s S-parameters are within %2 of the line&apos;s.</source>
        <translation>在 %1 以下，电路的 S 参数与传输线的相差不超过 %2。</translation>
    </message>
    <message>
        <source>The frequencies go from DC to %1 in steps of %2.</source>
        <translation>频率从直流到 %1，步长为 %2。</translation>
    </message>
    <message>
        <source>The frequencies go up to %1.</source>
        <translation>频率最高到 %1。</translation>
    </message>
    <message>
        <source>From %1 up, the frequencies are too far apart for a simulator to interpolate a line this long. Even steps of %2 would do.</source>
        <translation>从 %1 起频点间隔过大，仿真器无法对这么长的传输线插值。%2 的等间隔步长即可满足。</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>第 %1 列</translation>
    </message>
    <message>
        <source>These columns are left out, as empty, doubled or not a quantity with a unit that is known: %1.</source>
        <translation>以下各列为空、重复或不是单位已知的物理量，已略去：%1。</translation>
    </message>
    <message>
        <source>These headings are not known: %1. The header must name the frequency and something measured, as in “Frequency (GHz), eps_eff, Loss (dB/cm)”.</source>
        <translation>无法识别以下列标题：%1。表头必须包含频率和某个测量量，例如“频率 (GHz), eps_eff, 衰减 (dB/cm)”。</translation>
    </message>
    <message>
        <source>This is a Touchstone file, not a table. Extract the line from it first, which needs its length or a second line.</source>
        <translation>这是 Touchstone 文件，不是表格。请先从中提取传输线，这需要其长度或第二条线。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a roughness model. There are &quot;hammerstad&quot; and &quot;gradient&quot;.</source>
        <translation>“%1”不是粗糙度模型。可用的有 &quot;hammerstad&quot; 和 &quot;gradient&quot;。</translation>
    </message>
    <message>
        <source>The line is %1 wavelengths long at %2. From %3 up, the circuit&apos;s S-parameters are out by over %4, and by as much as %5.</source>
        <translation>传输线在 %2 处长 %1 个波长。从 %3 起，电路的 S 参数误差超过 %4，最大达 %5。</translation>
    </message>
    <message>
        <source>A larger circuit would be too slow to simulate. Shorten the line, lower the band, or use Touchstone.</source>
        <translation>更大的电路仿真起来太慢。请缩短传输线、降低频带或改用 Touchstone。</translation>
    </message>
    <message>
        <source>No passive circuit was found that follows it more closely. Lower the band, use Touchstone, or give each lossy dielectric the frequency at which its values hold, which makes it causal.</source>
        <translation>未找到更接近的无源电路。请降低频带、改用 Touchstone，或为每种有损介质给出其参数对应的频率，使其满足因果性。</translation>
    </message>
    <message>
        <source>A target has either “z0”, or “zdiff” and perhaps a “spacing”.</source>
        <translation>目标要么有“z0”，要么有“zdiff”以及可选的“spacing”。</translation>
    </message>
    <message>
        <source>The mixed-mode order must name each port once: alone, as in “S1”, or in a pair of one reference impedance, as in “D1,2 C1,2”.</source>
        <translation>混合模顺序必须将每个端口列出一次：单独列出（如“S1”），或列入参考阻抗相同的一对（如“D1,2 C1,2”）。</translation>
    </message>
    <message>
        <source>Extraction needs two-port measurements.</source>
        <translation>提取需要二端口测量数据。</translation>
    </message>
    <message>
        <source>This length must be from 1 nm to 10 km.</source>
        <translation>此长度必须在 1 nm 到 10 km 之间。</translation>
    </message>
    <message>
        <source>Only %1 of the %2 frequencies can be used.</source>
        <translation>%2 个频率中只有 %1 个可用。</translation>
    </message>
    <message>
        <source>The effective permittivity comes out near %1. Check the length that was given.</source>
        <translation>求得的有效介电常数约为 %1。请检查所给的长度。</translation>
    </message>
    <message>
        <source>The impedance is left out at %1 of the frequencies, where it swings near a half-wave resonance. That points to connectors or pads in the data, which two lengths would remove.</source>
        <translation>有 %1 个频率处的阻抗在半波谐振附近剧烈摆动，已略去。这表明数据中含有连接器或焊盘，用两段长度可将其消除。</translation>
    </message>
    <message>
        <source>The file does not hold a line: it has no transmission, or no delay.</source>
        <translation>该文件不是传输线：没有传输或没有时延。</translation>
    </message>
    <message>
        <source>%1 fits these data about as well at %2 as at %3.</source>
        <translation>%1 取 %2 与取 %3 时对这些数据的拟合程度相近。</translation>
    </message>
    <message>
        <source>%1 came out at %2, but real materials have %3 to %4. The fit may be making up for something else: check the dimensions, the other materials and the units of the data.</source>
        <translation>%1 的结果为 %2，而实际材料为 %3 至 %4。拟合可能在弥补其他因素：请检查尺寸、其他材料以及数据的单位。</translation>
    </message>
    <message>
        <source>%1: the fit is poor, with an RMS residual of %2. The design does not describe these data, so the fitted values may be off by far more than their uncertainty.</source>
        <translation>%1：拟合不佳，均方根残差为 %2。该设计不能描述这些数据，因此拟合值的偏差可能远大于其不确定度。</translation>
    </message>
    <message>
        <source>%1: the fit made the RMS residual worse, from %2 to %3.</source>
        <translation>%1：拟合使均方根残差由 %2 恶化到 %3。</translation>
    </message>
    <message>
        <source>Choose at least one value to fit.</source>
        <translation>请至少选择一个要拟合的值。</translation>
    </message>
    <message>
        <source>The design has no such value. Give one for the fit to start from.</source>
        <translation>设计中没有此值。请给出一个拟合的初始值。</translation>
    </message>
    <message>
        <source>A pair needs a four-port measurement.</source>
        <translation>线对需要四端口测量数据。</translation>
    </message>
    <message>
        <source>Name each of the ports 1 to 4 once.</source>
        <translation>请将端口 1 至 4 各列出一次。</translation>
    </message>
    <message>
        <source>The two ports at each end need the same reference impedance.</source>
        <translation>每一端的两个端口必须具有相同的参考阻抗。</translation>
    </message>
    <message>
        <source>This cross-section has too much detail: its mesh would need over %1 points. Leave out distant parts, or lower frequencies.stop.</source>
        <translation>此截面细节过多：网格将需要超过 %1 个点。请去掉远处的部分，或降低 frequencies.stop。</translation>
    </message>
    <message>
        <source>The formula &quot;%1&quot; is too long.</source>
        <translation>公式“%1”过长。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a plain number, not a length. A unit may be missing.</source>
        <translation>“%1”是纯数而不是长度。可能缺少单位。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a length, but a length to the power %2.</source>
        <translation>“%1”不是长度，而是长度的 %2 次方。</translation>
    </message>
    <message>
        <source>The formula &quot;%1&quot; goes deeper than the nesting limit of %2.</source>
        <translation>公式“%1”的嵌套超过了上限 %2。</translation>
    </message>
    <message>
        <source>The comma in &quot;%1&quot; is doubtful. In a formula, write decimals with a point, and put a space after a comma that separates two values.</source>
        <translation>“%1”中的逗号有歧义。在公式中，小数请用小数点，分隔两个值的逗号后请加空格。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; adds or compares a length and something else. A unit may be missing.</source>
        <translation>“%1”将长度与非长度的量相加或比较。可能缺少单位。</translation>
    </message>
    <message>
        <source>The formula &quot;%1&quot; ends too early.</source>
        <translation>公式“%1”不完整。</translation>
    </message>
    <message>
        <source>The formula &quot;%1&quot; cannot be read from &quot;%2&quot; on.</source>
        <translation>公式“%1”从“%2”起无法解析。</translation>
    </message>
    <message>
        <source>This variable is circular: it depends on itself, by %1.</source>
        <translation>此变量存在循环引用：它通过 %1 依赖于自身。</translation>
    </message>
    <message>
        <source>There is no variable &quot;%1&quot;: this section has none.</source>
        <translation>没有变量“%1”：此截面没有任何变量。</translation>
    </message>
    <message>
        <source>There is no variable &quot;%1&quot;. The nearest is &quot;%2&quot;.</source>
        <translation>没有变量“%1”。最接近的是“%2”。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no value: it divides by zero, or takes the root of a negative number.</source>
        <translation>“%1”没有值：它除以了零，或对负数开了平方。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; comes to zero, but this must be above zero.</source>
        <translation>“%1”的结果为零，但此值必须大于零。</translation>
    </message>
    <message>
        <source>This length does not hold the value of its formula, &quot;%1&quot;.</source>
        <translation>此长度与其公式“%1”的值不一致。</translation>
    </message>
    <message>
        <source>This has a formula, but is no length of the section.</source>
        <translation>此项有公式，但它不是截面中的长度。</translation>
    </message>
    <message>
        <source>A name is needed.</source>
        <translation>需要一个名称。</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; must be one short line, with no space at either end.</source>
        <translation>名称“%1”必须是简短的一行，且首尾没有空格。</translation>
    </message>
    <message>
        <source>A variable&apos;s name is made of the letters a to z, digits and underscores, and does not start with a digit.</source>
        <translation>变量名由字母 a 至 z、数字和下划线组成，且不能以数字开头。</translation>
    </message>
    <message>
        <source>Two variables are named &quot;%1&quot;.</source>
        <translation>有两个变量都名为“%1”。</translation>
    </message>
    <message>
        <source>Two layers are named &quot;%1&quot;.</source>
        <translation>有两个层都名为“%1”。</translation>
    </message>
    <message>
        <source>The layer &quot;%1&quot; needs a metal, a dielectric or both.</source>
        <translation>层“%1”需要金属、介质或两者兼有。</translation>
    </message>
    <message>
        <source>There is no layer &quot;%1&quot;: the stack is empty.</source>
        <translation>没有层“%1”：叠层为空。</translation>
    </message>
    <message>
        <source>There is no layer &quot;%1&quot;. The nearest is &quot;%2&quot;.</source>
        <translation>没有层“%1”。最接近的是“%2”。</translation>
    </message>
    <message>
        <source>The layer &quot;%1&quot; has no metal for a trace.</source>
        <translation>层“%1”没有可用于走线的金属。</translation>
    </message>
    <message>
        <source>A shape is of either a metal or a dielectric.</source>
        <translation>形状只能由金属或介质之一构成。</translation>
    </message>
    <message>
        <source>A dielectric cannot be on a net.</source>
        <translation>介质不能属于网络。</translation>
    </message>
    <message>
        <source>Only a trace has a top and sides, so a shape takes no plating and no top roughness. Draw its plating as a larger shape after it, on the same net.</source>
        <translation>只有走线才有顶面和侧面，因此形状不能有镀层和顶面粗糙度。请在其后用同一网络中更大的形状来绘制镀层。</translation>
    </message>
    <message>
        <source>There are %1 nets besides the ground. The limit is %2, and &quot;%3&quot; is the first beyond it.</source>
        <translation>除地以外共有 %1 个网络。上限为 %2，“%3”是第一个超出的。</translation>
    </message>
    <message>
        <source>Name one net, or the two nets of a pair.</source>
        <translation>请指定一个网络，或差分对的两个网络。</translation>
    </message>
    <message>
        <source>No signal is on the net &quot;%1&quot;.</source>
        <translation>网络“%1”上没有信号导体。</translation>
    </message>
    <message>
        <source>%1 has no top face: it is %2 wide, and each wall leans in by %3.</source>
        <translation>%1 没有顶面：其宽度为 %2，而每侧侧壁内倾 %3。</translation>
    </message>
    <message>
        <source>The traces on &quot;%1&quot; are sloped or plated, so they must face their cover.</source>
        <translation>“%1”上的走线有斜壁或镀层，因此必须朝向其覆盖层。</translation>
    </message>
    <message>
        <source>%1 has no wall: its inner diameter must be less than its diameter.</source>
        <translation>%1 没有管壁：内径必须小于直径。</translation>
    </message>
    <message>
        <source>The outline of %1 crosses itself.</source>
        <translation>%1 的轮廓自相交。</translation>
    </message>
    <message>
        <source>%1 has no area. It needs three corners that are not in line.</source>
        <translation>%1 没有面积。它需要三个不共线的顶点。</translation>
    </message>
    <message>
        <source>%1 touches %2, but they are on different nets.</source>
        <translation>%1 与 %2 相接触，但它们属于不同的网络。</translation>
    </message>
    <message>
        <source>%1 ties nothing: it must cross two pieces of ground.</source>
        <translation>%1 没有连接任何导体：它必须穿过两块地。</translation>
    </message>
    <message>
        <source>%1 runs through %2.</source>
        <translation>%1 穿过了 %2。</translation>
    </message>
    <message>
        <source>There is no layer for it to coat.</source>
        <translation>没有可供其覆盖的层。</translation>
    </message>
    <message>
        <source>There is no signal. Add a trace or a metal shape on a net other than &quot;ground&quot;.</source>
        <translation>没有信号导体。请在 &quot;ground&quot; 以外的网络上添加走线或金属形状。</translation>
    </message>
    <message>
        <source>There is no ground. Put the return on the net &quot;ground&quot;.</source>
        <translation>没有地。请将回流导体放在网络 &quot;ground&quot; 上。</translation>
    </message>
    <message>
        <source>The plating fills this space, so that two conductors touch.</source>
        <translation>镀层填满了此间隙，导致两个导体相接触。</translation>
    </message>
    <message>
        <source>This reaches %1 above the strip, but the upper plane is only %2 above it.</source>
        <translation>它高出导带 %1，但上方地平面仅高出导带 %2。</translation>
    </message>
    <message>
        <source>The vias lie %1 beyond the edge of the metal that they tie.</source>
        <translation>过孔超出其所连接金属的边缘 %1。</translation>
    </message>
    <message>
        <source>A %1 line has metal under its substrate, and so takes no backing.</source>
        <translation>%1 类型的传输线在基板下方有金属，因此不能有衬垫。</translation>
    </message>
    <message>
        <source>%1 is more than the height, %2. Make them equal for no groove.</source>
        <translation>%1 大于基板厚度 %2。两者相等表示没有槽。</translation>
    </message>
    <message>
        <source>Via offset</source>
        <translation>过孔偏距</translation>
    </message>
    <message>
        <source>A free section has no line type.</source>
        <translation>自由截面没有传输线类型。</translation>
    </message>
    <message>
        <source>A magnetic resonance needs its frequency, its damping and the permeability above it.</source>
        <translation>磁谐振需要给出谐振频率、阻尼和高于谐振频率时的磁导率。</translation>
    </message>
    <message>
        <source>%1 is more than the permeability below the resonance, %2. Such a metal would give out energy.</source>
        <translation>%1 大于低于谐振频率时的磁导率 %2。这样的金属会向外提供能量。</translation>
    </message>
    <message>
        <source>The gradient model takes an RMS roughness, not Huray&apos;s nodules.</source>
        <translation>梯度模型使用均方根粗糙度，而不是 Huray 铜瘤。</translation>
    </message>
    <message>
        <source>Thickness on metal</source>
        <translation>金属上的厚度</translation>
    </message>
    <message>
        <source>Top roughness</source>
        <translation>顶面粗糙度</translation>
    </message>
    <message>
        <source>Permeability</source>
        <translation>磁导率</translation>
    </message>
    <message>
        <source>Resonance</source>
        <translation>谐振频率</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>阻尼</translation>
    </message>
    <message>
        <source>Permeability above</source>
        <translation>高频磁导率</translation>
    </message>
    <message>
        <source>Penetration depth</source>
        <translation>穿透深度</translation>
    </message>
    <message>
        <source>Permittivity in plane</source>
        <translation>面内介电常数</translation>
    </message>
    <message>
        <source>Centre x</source>
        <translation>中心 x</translation>
    </message>
    <message>
        <source>Centre y</source>
        <translation>中心 y</translation>
    </message>
    <message>
        <source>This free section has no such key. The nearest is &quot;%1&quot;.</source>
        <translation>此自由截面没有这个键。最接近的是“%1”。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Trace %1</source>
        <translation>走线 %1</translation>
    </message>
    <message>
        <source>Shape %1</source>
        <translation>形状 %1</translation>
    </message>
    <message>
        <source>Via %1</source>
        <translation>过孔 %1</translation>
    </message>
    <message>
        <source>%1, metal</source>
        <translation>%1，金属</translation>
    </message>
    <message>
        <source>%1, dielectric</source>
        <translation>%1，介质</translation>
    </message>
    <message>
        <source>Metal</source>
        <translation>金属</translation>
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
        <source>Cover</source>
        <translation>覆盖层</translation>
    </message>
    <message>
        <source>Bottom cover</source>
        <translation>底部覆盖层</translation>
    </message>
    <message>
        <source>Backing</source>
        <translation>衬垫</translation>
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
        <source>Overcoat %1</source>
        <translation>外涂层 %1</translation>
    </message>
    <message>
        <source>%1, plating %2</source>
        <translation>%1，镀层 %2</translation>
    </message>
    <message>
        <source>%1, corner %2</source>
        <translation>%1，顶点 %2</translation>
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
        <source>Strip %1</source>
        <translation>导带 %1</translation>
    </message>
    <message>
        <source>Strip</source>
        <translation>导带</translation>
    </message>
    <message>
        <source>Lower plane</source>
        <translation>下方地平面</translation>
    </message>
    <message>
        <source>Back metal</source>
        <translation>背面金属</translation>
    </message>
    <message>
        <source>Upper plane</source>
        <translation>上方地平面</translation>
    </message>
    <message>
        <source>An overcoat goes over a cover, and there is none.</source>
        <translation>外涂层须位于覆盖层之上，但没有覆盖层。</translation>
    </message>
    <message>
        <source>There are %1 of these, which is more than the limit of %2.</source>
        <translation>共有 %1 个，超过了上限 %2。</translation>
    </message>
    <message>
        <source>There is no dispersion model for this line, so its results are quasi-static. A single microstrip and a single CPW without back metal have one, and a full-wave solution serves every line.</source>
        <translation>此传输线没有色散模型，因此结果是准静态的。单根微带线和无背面金属的单根 CPW 有色散模型，而全波解适用于所有传输线。</translation>
    </message>
    <message>
        <source>The dispersion correction is an estimate here: it was derived for bare metal on one insulating, isotropic substrate.</source>
        <translation>此处的色散修正只是估计：它是针对单层绝缘、各向同性基板上的裸金属推导的。</translation>
    </message>
    <message>
        <source>The dispersion correction is an estimate here: it was derived for metal without kinetic inductance.</source>
        <translation>此处的色散修正只是估计：它是针对没有动态电感的金属推导的。</translation>
    </message>
    <message>
        <source>This section has several nets. Choose one net, or two as a pair, to be the line.</source>
        <translation>此截面有多个网络。请选择一个网络，或选择两个作为差分对，作为传输线。</translation>
    </message>
    <message>
        <source>Air</source>
        <translation>空气</translation>
    </message>
    <message>
        <source>plating</source>
        <translation>镀层</translation>
    </message>
    <message>
        <source>magnetic metal</source>
        <translation>磁性金属</translation>
    </message>
    <message>
        <source>a superconductor</source>
        <translation>超导体</translation>
    </message>
    <message>
        <source>a different roughness on the top of the metal</source>
        <translation>金属顶面不同的粗糙度</translation>
    </message>
    <message>
        <source>a different permittivity along the layers</source>
        <translation>不同的面内介电常数</translation>
    </message>
    <message>
        <source>Finite elements</source>
        <translation>有限元法</translation>
    </message>
    <message>
        <source>%1, full wave</source>
        <translation>%1，全波</translation>
    </message>
    <message>
        <source>a backing</source>
        <translation>衬垫</translation>
    </message>
    <message>
        <source>This method (%1) cannot represent %2. Use the filament method.</source>
        <translation>此方法（%1）无法表示%2。请使用细丝法。</translation>
    </message>
    <message>
        <source>%1 is given by the formula &quot;%2&quot;, which a value takes the place of. To move all that depends on a variable, vary the variable.</source>
        <translation>%1 由公式“%2”给出，数值将取代该公式。要改变依赖于某个变量的所有尺寸，请改变该变量。</translation>
    </message>
    <message>
        <source>Above %1 dispersion can put this quasi-TEM result off by 2% in effective permittivity or 5% in loss. A full-wave solution includes it.</source>
        <translation>高于 %1 时，色散可使此准 TEM 结果的有效介电常数偏差 2%，或损耗偏差 5%。全波解包含色散。</translation>
    </message>
    <message>
        <source>Above %1 radiation into the dielectric can add over 5% to the loss. A full-wave solution includes it.</source>
        <translation>高于 %1 时，向介质中的辐射可使损耗增加 5% 以上。全波解包含辐射。</translation>
    </message>
    <message>
        <source>Above %1 eddy currents in the conducting substrate start to add to the loss. A full-wave solution includes them.</source>
        <translation>高于 %1 时，导电基板中的涡流开始增加损耗。全波解包含涡流。</translation>
    </message>
    <message>
        <source>Above about %1 half a wave fits across the line, so a higher mode can travel too: a transverse resonance. These results are for the lowest mode alone.</source>
        <translation>高于约 %1 时，传输线横向可容纳半个波长，因此高次模也能传播，即横向谐振。这些结果仅针对最低次模。</translation>
    </message>
    <message>
        <source>Near %1 the space under the side grounds resonates, and a higher mode can travel there. Vias nearer to the gaps raise that frequency.</source>
        <translation>在 %1 附近，两侧地下方的空间发生谐振，高次模可在其中传播。过孔越靠近缝隙，该频率越高。</translation>
    </message>
    <message>
        <source>Above %1 the substrate is over a quarter of a wavelength thick, so the line can leak into surface waves.</source>
        <translation>高于 %1 时，基板厚度超过四分之一波长，传输线可能泄漏为表面波。</translation>
    </message>
    <message>
        <source>A roughness of %1 is over a quarter of the metal&apos;s thickness, %2. That is outside the range of the roughness model.</source>
        <translation>粗糙度 %1 超过金属厚度 %2 的四分之一，超出了粗糙度模型的适用范围。</translation>
    </message>
    <message>
        <source>A roughness of %1 is over a quarter of the distance to the ground, %2. That is outside the range of the roughness model.</source>
        <translation>粗糙度 %1 超过到地距离 %2 的四分之一，超出了粗糙度模型的适用范围。</translation>
    </message>
    <message>
        <source>Above %1 Hammerstad&apos;s roughness model has saturated: it can at most double the metal&apos;s loss, so the loss may be too low. The gradient model has no such limit.</source>
        <translation>高于 %1 时，Hammerstad 粗糙度模型已饱和：它最多使金属损耗加倍，因此损耗可能偏低。梯度模型没有此限制。</translation>
    </message>
    <message>
        <source>Above %1 Huray&apos;s roughness model has saturated: the skin depth is far below the nodules&apos; radius, so the loss may be too low. The gradient model has no such limit.</source>
        <translation>高于 %1 时，Huray 粗糙度模型已饱和：趋肤深度远小于铜瘤半径，因此损耗可能偏低。梯度模型没有此限制。</translation>
    </message>
    <message>
        <source>Above %1 the wideband Debye model nears the end of its range, and its loss tangent falls away. Give the dielectric&apos;s values at a higher frequency.</source>
        <translation>高于 %1 时，宽带德拜模型接近其适用范围的上限，损耗角正切随之下降。请给出介质在更高频率下的值。</translation>
    </message>
    <message>
        <source>Near %1 a resonance between the grounds crosses the line&apos;s mode, and from %2 no single mode may be the line. Vias nearer to the signals raise that frequency.</source>
        <translation>在 %1 附近，地之间的谐振与传输线的模式交叉；从 %2 起，可能没有单一模式能代表该传输线。过孔更靠近信号可提高该频率。</translation>
    </message>
    <message>
        <source>Near %1 a transverse mode of the strip crosses the line&apos;s mode, and from %2 no single mode may be the line. A narrower line raises that frequency.</source>
        <translation>在 %1 附近，导带的横向模式与传输线的模式交叉；从 %2 起，可能没有单一模式能代表该传输线。更窄的传输线可提高该频率。</translation>
    </message>
    <message>
        <source>Near %1 a surface wave of the substrate crosses the line&apos;s mode, and from %2 no single mode may be the line. A thinner substrate raises that frequency.</source>
        <translation>在 %1 附近，基板的表面波与传输线的模式交叉；从 %2 起，可能没有单一模式能代表该传输线。更薄的基板可提高该频率。</translation>
    </message>
    <message>
        <source>Above %1 no single mode is the line: a resonance between the grounds takes part of its wave. The results are those of the strongest mode.</source>
        <translation>高于 %1 时，没有单一模式能代表该传输线：地之间的谐振分走了一部分波。结果为最强模式的结果。</translation>
    </message>
    <message>
        <source>Above %1 no single mode is the line: a transverse mode takes part of its wave. The results are those of the strongest mode.</source>
        <translation>高于 %1 时，没有单一模式能代表该传输线：横向模式分走了一部分波。结果为最强模式的结果。</translation>
    </message>
    <message>
        <source>Above %1 no single mode is the line: a surface wave takes part of its wave. The results are those of the strongest mode.</source>
        <translation>高于 %1 时，没有单一模式能代表该传输线：表面波分走了一部分波。结果为最强模式的结果。</translation>
    </message>
    <message>
        <source>Above %1 no single mode is the line: its wave spreads over several. The results are those of the strongest mode.</source>
        <translation>高于 %1 时，没有单一模式能代表该传输线：其波分散到多个模式。结果为最强模式的结果。</translation>
    </message>
    <message>
        <source>Above %1 the line&apos;s mode changes too fast to be followed closely, as it does where another mode crosses it.</source>
        <translation>高于 %1 时，传输线的模式变化过快，无法精确跟踪；与其他模式交叉时即会如此。</translation>
    </message>
    <message>
        <source>Above %1 the metal is so resistive that the line drives a wave outside its ground, and the results depend on its surroundings.</source>
        <translation>高于 %1 时，金属电阻过大，传输线会在其地之外激励出波，结果取决于周围环境。</translation>
    </message>
    <message>
        <source>The full-wave solution ends at %1, where the line carries many modes. The results above it only keep the correction found there: do not rely on them.</source>
        <translation>全波解止于 %1，此处传输线存在多个模式。更高频率的结果仅沿用该处的修正，请勿依赖。</translation>
    </message>
    <message>
        <source>The full-wave solution ties the separate pieces of each net together, as closely spaced air bridges would.</source>
        <translation>全波解将每个网络的各个分离部分连接在一起，如同密集排列的空气桥。</translation>
    </message>
    <message>
        <source>Below %1 the full-wave correction fades out, and so leaves out any return current in the conducting substrate, which would depend on its width.</source>
        <translation>低于 %1 时，全波修正逐渐消失，因此不计入导电基板中的回流电流；该电流取决于基板宽度。</translation>
    </message>
    <message>
        <source>A line in air is TEM, and needs no full-wave correction.</source>
        <translation>空气中的传输线为 TEM 线，无需全波修正。</translation>
    </message>
    <message>
        <source>Narrow ground metal (%1) puts Z0 %2 above that with wide metal. If it is meant to be wide, clear its width.</source>
        <translation>较窄的地金属（%1）使 Z0 比宽金属时高 %2。若本应为宽金属，请清空其宽度。</translation>
    </message>
    <message>
        <source>Narrow ground metal (%1) puts Z0 %2 below that with wide metal. If it is meant to be wide, clear its width.</source>
        <translation>较窄的地金属（%1）使 Z0 比宽金属时低 %2。若本应为宽金属，请清空其宽度。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Dielectric thickness</source>
        <translation>介质厚度</translation>
    </message>
    <message>
        <source>Dielectric permittivity</source>
        <translation>介质介电常数</translation>
    </message>
    <message>
        <source>Dielectric loss tangent</source>
        <translation>介质损耗角正切</translation>
    </message>
    <message>
        <source>Dielectrics hold at</source>
        <translation>介质参数的频率</translation>
    </message>
    <message>
        <source>every frequency</source>
        <translation>所有频率</translation>
    </message>
    <message>
        <source>With a frequency, the permittivity falls as the frequency rises, as in a real laminate.</source>
        <translation>给出频率后，介电常数会像真实板材一样随频率升高而降低。</translation>
    </message>
    <message>
        <source>Permittivity between traces</source>
        <translation>走线间的介电常数</translation>
    </message>
    <message>
        <source>as the prepreg</source>
        <translation>同半固化片</translation>
    </message>
    <message>
        <source>An inner copper layer is filled by the prepreg beside it. Pure resin has less.</source>
        <translation>内层铜由相邻的半固化片填充。纯树脂的值更低。</translation>
    </message>
    <message>
        <source>Mask thickness</source>
        <translation>阻焊厚度</translation>
    </message>
    <message>
        <source>Mask over copper</source>
        <translation>铜上的阻焊厚度</translation>
    </message>
    <message>
        <source>as elsewhere</source>
        <translation>同其他位置</translation>
    </message>
    <message>
        <source>Mask permittivity</source>
        <translation>阻焊介电常数</translation>
    </message>
    <message>
        <source>Mask loss tangent</source>
        <translation>阻焊损耗角正切</translation>
    </message>
    <message>
        <source>Metal thickness</source>
        <translation>金属厚度</translation>
    </message>
    <message>
        <source>Metal conductivity</source>
        <translation>金属电导率</translation>
    </message>
    <message>
        <source>Etch undercut</source>
        <translation>侧蚀量</translation>
    </message>
    <message>
        <source>upright walls</source>
        <translation>垂直侧壁</translation>
    </message>
    <message>
        <source>How far each wall leans in from the foot of a trace to its top.</source>
        <translation>每个侧壁从走线底部到顶部向内收进的距离。</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>粗糙度</translation>
    </message>
    <message>
        <source>smooth</source>
        <translation>光滑</translation>
    </message>
    <message>
        <source>The RMS height. Real foil is rough, and loses more.</source>
        <translation>均方根高度。真实铜箔是粗糙的，损耗更大。</translation>
    </message>
    <message>
        <source>Finish on the traces</source>
        <translation>走线的表面处理</translation>
    </message>
    <message>
        <source>It plates the outer traces. If your fab leaves the copper under the mask bare, as most do, choose none.</source>
        <translation>它镀在外层走线上。如果板厂像多数厂家一样在阻焊下保留裸铜，请选择“无”。</translation>
    </message>
    <message>
        <source>Substrate thickness</source>
        <translation>基板厚度</translation>
    </message>
    <message>
        <source>Substrate permittivity</source>
        <translation>基板介电常数</translation>
    </message>
    <message>
        <source>Substrate conductivity</source>
        <translation>基板电导率</translation>
    </message>
    <message>
        <source>There is no such assumption. The nearest is “%1”.</source>
        <translation>没有这个假定项。最接近的是“%1”。</translation>
    </message>
    <message>
        <source>An assumption is changed as KEY=VALUE.</source>
        <translation>假定值应以 KEY=VALUE 的形式修改。</translation>
    </message>
    <message>
        <source>This stack has nothing that it applies to.</source>
        <translation>此叠层中没有适用此项的内容。</translation>
    </message>
    <message>
        <source>There is no finish “%1”. The finishes are none, %2.</source>
        <translation>没有表面处理“%1”。可选的有 none、%2。</translation>
    </message>
    <message>
        <source>This length must be from %1 to %2.</source>
        <translation>此长度必须在 %1 到 %2 之间。</translation>
    </message>
    <message>
        <source>An impedance table needs a stack with a metal layer.</source>
        <translation>阻抗表需要含金属层的叠层。</translation>
    </message>
    <message>
        <source>There is no metal layer “%1”. The metal layers are %2.</source>
        <translation>没有金属层“%1”。金属层有 %2。</translation>
    </message>
    <message>
        <source>Every metal layer is a plane, so none is left for signals.</source>
        <translation>所有金属层都是地平面，没有可走信号的层。</translation>
    </message>
    <message>
        <source>A table takes from 1 to %1 targets.</source>
        <translation>一张表可含 1 到 %1 个目标。</translation>
    </message>
    <message>
        <source>A tolerance of thickness or permittivity must be from 0% to 50%.</source>
        <translation>厚度或介电常数的公差必须在 0% 到 50% 之间。</translation>
    </message>
    <message>
        <source>%1 coplanar pair</source>
        <translation>%1 共面差分对</translation>
    </message>
    <message>
        <source>%1 coplanar</source>
        <translation>%1 共面</translation>
    </message>
    <message>
        <source>%1 pair</source>
        <translation>%1 差分对</translation>
    </message>
    <message>
        <source>%1 single</source>
        <translation>%1 单端</translation>
    </message>
    <message>
        <source>KiCad has only %1 copper layers.</source>
        <translation>KiCad 只有 %1 个铜层。</translation>
    </message>
    <message>
        <source>Controlled impedances from Linewright. Paste these rules into Board Setup &gt; Design Rules &gt; Custom Rules.</source>
        <translation>来自 Linewright 的受控阻抗。请将这些规则粘贴到 电路板设置 &gt; 设计规则 &gt; 自定义规则。</translation>
    </message>
    <message>
        <source>They apply to the net classes %1.</source>
        <translation>它们适用于网络类 %1。</translation>
    </message>
    <message>
        <source>Linewright never writes into a board, its project or its stack-up. Choose another name.</source>
        <translation>Linewright 从不写入电路板、其工程或叠层文件。请另选名称。</translation>
    </message>
    <message>
        <source>This file holds rules of your own, which would be lost. Choose another name, and paste the new rules into it.</source>
        <translation>此文件含有您自己的规则，覆盖后会丢失。请另选名称，再把新规则粘贴进去。</translation>
    </message>
    <message>
        <source>No width reaches it with a gap of %1: %2 gives %3.</source>
        <translation>间距为 %1 时任何线宽都达不到：%2 时为 %3。</translation>
    </message>
    <message>
        <source>No width reaches it: %1 gives %2.</source>
        <translation>任何线宽都达不到：%1 时为 %2。</translation>
    </message>
    <message>
        <source>It needs a width of %1. The fab&apos;s smallest, %2, gives %3.</source>
        <translation>需要 %1 的线宽。板厂的最小线宽 %2 得到 %3。</translation>
    </message>
    <message>
        <source>It has no return: mark a plane, or give it side grounds.</source>
        <translation>没有回流路径：请标记一个地平面，或加上两侧地。</translation>
    </message>
    <message>
        <source>No dielectric lies between the layer and its plane.</source>
        <translation>此层与其地平面之间没有介质。</translation>
    </message>
    <message>
        <source>Its gap of %1 is below the fab&apos;s smallest, %2.</source>
        <translation>其间距 %1 小于板厂的最小间距 %2。</translation>
    </message>
    <message>
        <source>At the fab&apos;s smallest width, %1, no gap gives more than %2.</source>
        <translation>在板厂的最小线宽 %1 下，任何间距都不能超过 %2。</translation>
    </message>
    <message>
        <source>Within the width&apos;s tolerance, a trace or a gap vanishes.</source>
        <translation>在线宽公差范围内，走线或间隙会消失。</translation>
    </message>
    <message>
        <source>At %1 it is %2, as the dielectrics conduct or disperse.</source>
        <translation>由于介质导电或色散，在 %1 时为 %2。</translation>
    </message>
    <message>
        <source>The grid is too coarse to come nearer than %1.</source>
        <translation>栅格太粗，最接近的值为 %1。</translation>
    </message>
    <message>
        <source>This is KiCad&apos;s default stack-up, not the one that a fab will build, so widths from it will be wrong. Enter your fab&apos;s thicknesses and permittivities.</source>
        <translation>这是 KiCad 的默认叠层，并非板厂实际制造的叠层，由此得到的线宽将是错误的。请输入板厂的厚度和介电常数。</translation>
    </message>
    <message>
        <source>Every dielectric still has KiCad&apos;s default permittivity of 4.5. Check it against your fab&apos;s stack-up.</source>
        <translation>所有介质仍是 KiCad 的默认介电常数 4.5。请与板厂的叠层核对。</translation>
    </message>
    <message>
        <source>The file gives no permittivity for %1, so widths will be wrong until you enter your fab&apos;s.</source>
        <translation>文件未给出 %1 的介电常数，在输入板厂的数值之前，线宽将是错误的。</translation>
    </message>
    <message>
        <source>The file gives no thickness for %1. Check it against your fab&apos;s stack-up.</source>
        <translation>文件未给出 %1 的厚度。请与板厂的叠层核对。</translation>
    </message>
    <message>
        <source>The finish is taken to coat the traces under the mask, which changes their width and loss. Most fabs leave them bare: then set the assumed finish to none.</source>
        <translation>现假定表面处理也覆盖阻焊下的走线，这会改变其线宽和损耗。多数板厂在此保留裸铜：此时请将假定的表面处理设为“无”。</translation>
    </message>
    <message>
        <source>The lower bound must be below the upper.</source>
        <translation>下限必须小于上限。</translation>
    </message>
    <message>
        <source>At %1 = %2: %3</source>
        <translation>当 %1 = %2 时：%3</translation>
    </message>
    <message>
        <source>At %1 steps, with %2 from %3 to %4. At the first: %5</source>
        <translation>共 %1 步，%2 从 %3 到 %4。其中第一步：%5</translation>
    </message>
    <message>
        <source>A percentage of zero is nothing. Give this tolerance as an amount.</source>
        <translation>零的百分比仍为零。请以绝对量给出此公差。</translation>
    </message>
    <message>
        <source>The design itself has %1, which is outside the window of %2 to %3.</source>
        <translation>设计本身为 %1，不在 %2 至 %3 的窗口内。</translation>
    </message>
    <message>
        <source>From %1 up the bands are approximate: the full-wave correction varies too unevenly among the samples. The yield is not affected.</source>
        <translation>从 %1 起，分布带为近似值：全波修正在各样本间变化过于不均。良率不受影响。</translation>
    </message>
    <message>
        <source>This cross-section has too many nets and too much detail for a full-wave solution. Leave out distant parts, or set dispersion to false.</source>
        <translation>此截面的网络和细节过多，无法进行全波求解。请省略远处的部分，或将 dispersion 设为 false。</translation>
    </message>
    <message>
        <source>A full-wave solution needs the grounds tied, and nothing ties &quot;%1&quot; to &quot;%2&quot;. Add a row of vias with x between %3 and %4, clear of the signals.</source>
        <translation>全波解要求各地相连，而“%1”与“%2”之间没有连接。请避开信号，在 x 介于 %3 与 %4 之间处添加一排过孔。</translation>
    </message>
    <message>
        <source>The full-wave solution finds no mode that is this line. Lower frequencies.stop, or set dispersion to false.</source>
        <translation>全波解未找到代表此传输线的模式。请降低 frequencies.stop，或将 dispersion 设为 false。</translation>
    </message>
    <message>
        <source>Crosstalk needs a net that is not driven.</source>
        <translation>串扰需要一个未被激励的网络。</translation>
    </message>
    <message>
        <source>At %1 this length of line is not passive, so a transient simulation may grow without bound. Lower the band, or export a SPICE circuit.</source>
        <translation>在 %1 处，此长度的传输线不是无源的，瞬态仿真可能会无限增长。请降低频带，或导出 SPICE 电路。</translation>
    </message>
    <message>
        <source>The installed C++ headers have no place for this. The command line and the Python module take it.</source>
        <translation>已安装的 C++ 头文件无法容纳此项。命令行和 Python 模块可以使用它。</translation>
    </message>
    <message>
        <source>This is not one of its values.</source>
        <translation>这不是它的可选值之一。</translation>
    </message>
    <message>
        <source>The cover now coats the first layer.</source>
        <translation>覆盖层现在覆盖第一层。</translation>
    </message>
    <message>
        <source>The net &quot;floating&quot; is reserved in format 3 for metal that is tied to nothing, which this version cannot solve. Rename the net.</source>
        <translation>在格式 3 中，网络“floating”保留给悬浮金属，而此版本无法求解悬浮金属。请重命名该网络。</translation>
    </message>
    <message>
        <source>The set-up &quot;%1&quot; is not one that could be run, and was left out of the file. %2</source>
        <translation>设置“%1”无法运行，因此未写入文件。%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; calls an unknown function. There are min, max, abs, sqrt, sin, cos and tan.</source>
        <translation>“%1”调用了未知函数。可用的函数有 min、max、abs、sqrt、sin、cos 和 tan。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes the sine, cosine or tangent of a length.</source>
        <translation>“%1”对长度求了正弦、余弦或正切。</translation>
    </message>
    <message>
        <source>several nets that are no symmetric pair</source>
        <translation>不构成对称线对的多个网络</translation>
    </message>
    <message>
        <source>this arrangement of metal</source>
        <translation>这种金属布局</translation>
    </message>
    <message>
        <source>a property of these materials</source>
        <translation>这些材料的某项属性</translation>
    </message>
    <message>
        <source>a trench or another shape of dielectric</source>
        <translation>沟槽或其他介质形状</translation>
    </message>
    <message>
        <source>a dielectric behind a plane</source>
        <translation>平面背后的介质</translation>
    </message>
    <message>
        <source>a pair</source>
        <translation>线对</translation>
    </message>
    <message>
        <source>a cover</source>
        <translation>覆盖层</translation>
    </message>
    <message>
        <source>layers</source>
        <translation>多层介质</translation>
    </message>
    <message>
        <source>sloping walls or a plane with two equal strips</source>
        <translation>带有斜侧壁或平面的两条相同带线</translation>
    </message>
    <message>
        <source>sloping walls</source>
        <translation>斜侧壁</translation>
    </message>
    <message>
        <source>The fills are %1 thick, but their layer is only %2.</source>
        <translation>填充层共厚 %1，但所在的层只有 %2。</translation>
    </message>
    <message>
        <source>%1, fill %2</source>
        <translation>%1，填充层 %2</translation>
    </message>
    <message>
        <source>The parts of this design are not those that its line type draws.</source>
        <translation>此设计的部件与其传输线类型所绘制的不符。</translation>
    </message>
    <message>
        <source>Groove offset</source>
        <translation>槽偏移</translation>
    </message>
    <message>
        <source>Groove flat</source>
        <translation>槽顶宽度</translation>
    </message>
    <message>
        <source>Trench</source>
        <translation>沟槽</translation>
    </message>
    <message>
        <source>The groove&apos;s mouth runs past the edge of the back metal, which is %1 wide.</source>
        <translation>槽口超出了背面金属的边缘，背面金属宽 %1。</translation>
    </message>
    <message>
        <source>%1 is deeper than the substrate, which is %2 thick.</source>
        <translation>%1 超过了基板的厚度 %2。</translation>
    </message>
    <message>
        <source>Grounded coplanar strips</source>
        <translation>接地共面带线</translation>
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
        <source>Conductance G</source>
        <translation>电导 G</translation>
    </message>
    <message>
        <source>Capacitance C</source>
        <translation>电容 C</translation>
    </message>
    <message>
        <source>Impedance Re Z₀</source>
        <translation>阻抗 Re Z₀</translation>
    </message>
    <message>
        <source>Reactance Im Z₀</source>
        <translation>电抗 Im Z₀</translation>
    </message>
    <message>
        <source>Attenuation α</source>
        <translation>衰减 α</translation>
    </message>
    <message>
        <source>Lossless impedance</source>
        <translation>无耗阻抗</translation>
    </message>
    <message>
        <source>Phase delay</source>
        <translation>相时延</translation>
    </message>
    <message>
        <source>Conductor loss</source>
        <translation>导体损耗</translation>
    </message>
    <message>
        <source>Dielectric loss</source>
        <translation>介质损耗</translation>
    </message>
    <message>
        <source>Radiation loss</source>
        <translation>辐射损耗</translation>
    </message>
    <message>
        <source>Loss in the strip</source>
        <translation>带线中的损耗</translation>
    </message>
    <message>
        <source>Loss in the side grounds</source>
        <translation>侧地中的损耗</translation>
    </message>
    <message>
        <source>Loss in the back metal</source>
        <translation>背面金属中的损耗</translation>
    </message>
    <message>
        <source>Estimated error of R</source>
        <translation>R 的估计误差</translation>
    </message>
    <message>
        <source>Estimated error of L</source>
        <translation>L 的估计误差</translation>
    </message>
    <message>
        <source>Estimated error of G</source>
        <translation>G 的估计误差</translation>
    </message>
    <message>
        <source>Estimated error of C</source>
        <translation>C 的估计误差</translation>
    </message>
    <message>
        <source>Odd-mode impedance</source>
        <translation>奇模阻抗</translation>
    </message>
    <message>
        <source>Even-mode impedance</source>
        <translation>偶模阻抗</translation>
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
        <source>Effective permittivity, odd</source>
        <translation>有效介电常数，奇模</translation>
    </message>
    <message>
        <source>Effective permittivity, even</source>
        <translation>有效介电常数，偶模</translation>
    </message>
    <message>
        <source>Attenuation, odd</source>
        <translation>奇模衰减</translation>
    </message>
    <message>
        <source>Attenuation, even</source>
        <translation>衰减，偶模</translation>
    </message>
    <message>
        <source>Im Zdiff, Im Zcomm</source>
        <translation>Im Zdiff、Im Zcomm</translation>
    </message>
    <message>
        <source>Zdiff, Zcomm</source>
        <translation>Zdiff、Zcomm</translation>
    </message>
    <message>
        <source>%1, differential for pairs</source>
        <translation>%1，差分对取差分值</translation>
    </message>
    <message>
        <source>%1, common for pairs</source>
        <translation>%1，差分对取共模值</translation>
    </message>
    <message>
        <source>Differential reactance</source>
        <translation>差分电抗</translation>
    </message>
    <message>
        <source>Common reactance</source>
        <translation>共模电抗</translation>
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
        <source>%1, lossless</source>
        <translation>%1，无损</translation>
    </message>
    <message>
        <source>%1 needs a frequency.</source>
        <translation>%1 需要指定频率。</translation>
    </message>
    <message>
        <source>This takes the place of %1. Give one of them, not both.</source>
        <translation>此项会取代 %1。请只给出其中之一。</translation>
    </message>
    <message>
        <source>%1: the result steps past %2 near %3, and comes no closer than %4.</source>
        <translation>%1：结果在 %3 附近跳过了 %2，最接近的值为 %4。</translation>
    </message>
    <message>
        <source>A goal must be a number other than zero.</source>
        <translation>目标必须是非零的数。</translation>
    </message>
</context>
<context>
    <name>lw::AssumedPage</name>
    <message>
        <source>These apply to the whole stack.</source>
        <translation>这些适用于整个叠层。</translation>
    </message>
    <message>
        <source>Assumed for %1:</source>
        <translation>对 %1 的假定：</translation>
    </message>
    <message>
        <source>differs by layer</source>
        <translation>各层不同</translation>
    </message>
    <message>
        <source>For %1.</source>
        <translation>用于 %1。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Change the finish</source>
        <translation>修改表面处理</translation>
    </message>
</context>
<context>
    <name>lw::BodyPainter</name>
    <message>
        <source>|J| in A/mm² for 1 A at %1</source>
        <translation>|J|（A/mm²），1 A，%1</translation>
    </message>
</context>
<context>
    <name>lw::CautionBar</name>
    <message>
        <source>%1 is not overlaid. %2</source>
        <translation>未叠加%1。%2</translation>
    </message>
    <message>
        <source>Pin %1 is not shown. %2</source>
        <translation>未显示第 %1 个固定的设计。%2</translation>
    </message>
    <message>
        <source>Cautions</source>
        <translation>警示</translation>
    </message>
    <message>
        <source>Show fewer</source>
        <translation>收起</translation>
    </message>
    <message>
        <source>Show all %1</source>
        <translation>显示全部 %1 条</translation>
    </message>
</context>
<context>
    <name>lw::CircuitPanel</name>
    <message>
        <source>Method: %1.</source>
        <translation>方法：%1。</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>数值</translation>
    </message>
</context>
<context>
    <name>lw::ComparisonPanel</name>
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
    <message>
        <source>At %1. %2. A pair&apos;s Z₀ is differential, and its R, L and C are of one strip.</source>
        <translation>频率 %1。%2。线对的 Z₀ 为差分阻抗，R、L 和 C 为单根导带的值。</translation>
    </message>
    <message>
        <source>At %1. %2. A pair&apos;s Z₀ is the common one, and its R, L and C are of one strip.</source>
        <translation>频率 %1。%2。线对的 Z₀ 为共模阻抗，R、L 和 C 为单根导带的值。</translation>
    </message>
</context>
<context>
    <name>lw::CrosstalkPanel</name>
    <message>
        <source>Each end of each net is terminated to ground.</source>
        <translation>每个网络的两端都端接到地。</translation>
    </message>
    <message>
        <source>The aggressor&apos;s edge would be 1 V on a matched line.</source>
        <translation>干扰源的边沿在匹配线上为 1 V。</translation>
    </message>
    <message>
        <source>Near End</source>
        <translation>近端</translation>
    </message>
    <message>
        <source>Far End</source>
        <translation>远端</translation>
    </message>
    <message>
        <source>Aggressor</source>
        <translation>干扰源</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Termination</source>
        <translation>端接</translation>
    </message>
    <message>
        <source>Of a straight edge, from its start to its end</source>
        <translation>线性边沿从开始到结束的时间</translation>
    </message>
    <message>
        <source>Rise time</source>
        <translation>上升时间</translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation>横轴</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Log frequency</source>
        <translation>对数频率</translation>
    </message>
    <message>
        <source>Crosstalk needs a second net. Make the line a pair, or add a trace.</source>
        <translation>串扰需要第二个网络。请将传输线设为线对，或添加一条走线。</translation>
    </message>
</context>
<context>
    <name>lw::DesignEdits</name>
    <message>
        <source>This value takes a number, and no formula.</source>
        <translation>此值只能是数字，不能是公式。</translation>
    </message>
    <message>
        <source>A dimension must be more than zero.</source>
        <translation>尺寸必须大于零。</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>修改%1</translation>
    </message>
</context>
<context>
    <name>lw::DesignForm</name>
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
        <source>Change roughness</source>
        <translation>修改粗糙度</translation>
    </message>
    <message>
        <source>Stack-up</source>
        <translation>叠层</translation>
    </message>
    <message>
        <source>Add a dielectric</source>
        <translation>添加介质</translation>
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
    <message>
        <source>Left empty, it is so wide that more would not change the impedance. R and L near DC depend on the width in use.</source>
        <translation>留空时，金属足够宽，再加宽也不会改变阻抗。接近直流时的 R 和 L 取决于实际使用的宽度。</translation>
    </message>
    <message>
        <source>From the gap, or from a stripline&apos;s strip, to the rows of vias that tie the grounds together. It changes full-wave results only.</source>
        <translation>从缝隙（带状线则从导带）到连接各地的过孔排的距离。它只影响全波结果。</translation>
    </message>
    <message>
        <source>On the top and sides of the metal. Left empty, the coat is as thick there as on the substrate.</source>
        <translation>金属顶面和侧面上的厚度。留空时与基板上的厚度相同。</translation>
    </message>
    <message>
        <source>Left empty, it is the strip&apos;s thickness.</source>
        <translation>留空时等于导带厚度。</translation>
    </message>
    <message>
        <source>wide (%1)</source>
        <translation>宽（%1）</translation>
    </message>
    <message>
        <source>auto (%1)</source>
        <translation>自动（%1）</translation>
    </message>
    <message>
        <source>These values are your own, not the library&apos;s.</source>
        <translation>这些是您自己的值，不是材料库中的值。</translation>
    </message>
    <message>
        <source>The library gives no source.</source>
        <translation>材料库未给出来源。</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>来源：%1</translation>
    </message>
    <message>
        <source>The material&apos;s source, and further properties</source>
        <translation>材料的来源及更多属性</translation>
    </message>
    <message>
        <source>Show Source</source>
        <translation>显示来源</translation>
    </message>
    <message>
        <source>Superconductor</source>
        <translation>超导体</translation>
    </message>
    <message>
        <source>Magnetic</source>
        <translation>磁性</translation>
    </message>
    <message>
        <source>Magnetic Resonance</source>
        <translation>磁谐振</translation>
    </message>
    <message>
        <source>μ0 λ coth(t/λ) for a film of this thickness. The design keeps the penetration depth λ, so the sheet inductance follows the thickness.</source>
        <translation>此厚度薄膜的 μ0 λ coth(t/λ)。设计中保存的是穿透深度 λ，因此方块电感随厚度变化。</translation>
    </message>
    <message>
        <source>Sheet inductance</source>
        <translation>方块电感</translation>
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
        <translation>梯度</translation>
    </message>
    <message>
        <source>The model of roughness. Hammerstad&apos;s takes an RMS height, and at most doubles the loss. Huray&apos;s takes nodules. The gradient model takes an RMS height, and holds at millimetre waves.</source>
        <translation>粗糙度模型。Hammerstad 模型使用均方根高度，最多使损耗加倍。Huray 模型使用铜瘤。梯度模型使用均方根高度，在毫米波段仍然适用。</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>粗糙度</translation>
    </message>
    <message>
        <source>Different on top and sides</source>
        <translation>顶面和侧面不同</translation>
    </message>
    <message>
        <source>The RMS roughness then holds on the foot of each trace, and on the planes.</source>
        <translation>此时均方根粗糙度适用于各走线的底面和地平面。</translation>
    </message>
    <message>
        <source>Choose finish</source>
        <translation>选择表面处理</translation>
    </message>
    <message>
        <source>Add plating</source>
        <translation>添加镀层</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>表面处理</translation>
    </message>
    <message>
        <source>Return plating %1</source>
        <translation>回流导体镀层 %1</translation>
    </message>
    <message>
        <source>Plating %1</source>
        <translation>镀层 %1</translation>
    </message>
    <message>
        <source>Remove plating</source>
        <translation>移除镀层</translation>
    </message>
    <message>
        <source>Different Permittivity in Plane</source>
        <translation>面内介电常数不同</translation>
    </message>
    <message>
        <source>For a woven laminate or a crystal. The first permittivity then holds across the layers.</source>
        <translation>用于玻纤布层压板或晶体。此时第一个介电常数适用于垂直于各层的方向。</translation>
    </message>
    <message>
        <source>Another Coat</source>
        <translation>再加一层涂层</translation>
    </message>
    <message>
        <source>Solder Mask</source>
        <translation>阻焊层</translation>
    </message>
    <message>
        <source>Cover (Passivation)</source>
        <translation>覆盖层（钝化层）</translation>
    </message>
    <message>
        <source>Backing (Chuck or Thick Wafer)</source>
        <translation>衬垫（载片台或厚晶圆）</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>Full-wave</source>
        <translation>全波</translation>
    </message>
    <message>
        <source>Off is the quasi-static solution. Formulas adds published corrections, where the line type has any. Full-wave solves Maxwell&apos;s equations for the line&apos;s mode.</source>
        <translation>“关闭”为准静态解。“公式”会加入已发表的修正（若该传输线类型有）。“全波”对传输线的模式求解麦克斯韦方程组。</translation>
    </message>
    <message>
        <source>Change dispersion</source>
        <translation>修改色散</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>色散</translation>
    </message>
    <message>
        <source>a wide plane</source>
        <translation>宽平面</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>移除%1</translation>
    </message>
    <message>
        <source>Name of the variable %1</source>
        <translation>变量 %1 的名称</translation>
    </message>
    <message>
        <source>Formulas call it “%1”. Click to rename it.</source>
        <translation>在公式中称为“%1”。单击可重命名。</translation>
    </message>
    <message>
        <source>Delete the variable %1</source>
        <translation>删除变量 %1</translation>
    </message>
    <message>
        <source>Delete a variable</source>
        <translation>删除变量</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Add a variable: a named length or angle that formulas can use</source>
        <translation>添加变量：可在公式中使用的命名长度或角度</translation>
    </message>
    <message>
        <source>An &amp;Angle</source>
        <translation>角度(&amp;A)</translation>
    </message>
    <message>
        <source>A &amp;Length</source>
        <translation>长度(&amp;L)</translation>
    </message>
    <message>
        <source>Add a variable</source>
        <translation>添加变量</translation>
    </message>
    <message>
        <source>On layer</source>
        <translation>所在层</translation>
    </message>
    <message>
        <source>Move a part</source>
        <translation>移动部件</translation>
    </message>
    <message>
        <source>Fill %1</source>
        <translation>填充层 %1</translation>
    </message>
    <message>
        <source>Add a Fill</source>
        <translation>添加填充层</translation>
    </message>
    <message>
        <source>A dielectric that fills the layer only part of the way up from the foot of its traces.</source>
        <translation>从走线底部起只填充该层一部分高度的介质。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Traces hang from its upper face</source>
        <translation>走线附着于其上表面</translation>
    </message>
    <message>
        <source>As on the underside of a board or a core: a trace&apos;s wider foot is then its upper face.</source>
        <translation>如同电路板或芯板的底面：走线较宽的底边此时朝上。</translation>
    </message>
    <message>
        <source>Carries metal</source>
        <translation>含金属</translation>
    </message>
    <message>
        <source>Filled between its traces</source>
        <translation>走线之间有填充</translation>
    </message>
    <message>
        <source>Dielectric</source>
        <translation>介质</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>层</translation>
    </message>
    <message>
        <source>A metal other than its layer&apos;s</source>
        <translation>使用与所在层不同的金属</translation>
    </message>
    <message>
        <source>Corners (x, y)</source>
        <translation>顶点 (x, y)</translation>
    </message>
    <message>
        <source>Add a corner after corner %1</source>
        <translation>在顶点 %1 之后添加顶点</translation>
    </message>
    <message>
        <source>Delete corner %1</source>
        <translation>删除顶点 %1</translation>
    </message>
    <message>
        <source>Add a corner</source>
        <translation>添加顶点</translation>
    </message>
    <message>
        <source>Delete a corner</source>
        <translation>删除顶点</translation>
    </message>
    <message>
        <source>Type a new name, or choose a net to join. Pieces of one net share one voltage.</source>
        <translation>输入新名称，或选择要加入的网络。同一网络的各部分电压相同。</translation>
    </message>
    <message>
        <source>Net</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>Metal: %1</source>
        <translation>金属：%1</translation>
    </message>
    <message>
        <source>Dielectric: %1</source>
        <translation>介质：%1</translation>
    </message>
    <message>
        <source>Add to the Line</source>
        <translation>添加到传输线</translation>
    </message>
    <message>
        <source>Any Other Part</source>
        <translation>其他部件</translation>
    </message>
</context>
<context>
    <name>lw::DesignTableText</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>wide, %1</source>
        <translation>宽，%1</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%2 上的 %1</translation>
    </message>
    <message>
        <source>wide plane</source>
        <translation>宽平面</translation>
    </message>
    <message>
        <source>%1 at x = %2</source>
        <translation>%1，位于 x = %2</translation>
    </message>
    <message>
        <source>polygon of %1 corners</source>
        <translation>有 %1 个顶点的多边形</translation>
    </message>
    <message>
        <source>at x = %1, y = %2</source>
        <translation>位于 x = %1，y = %2</translation>
    </message>
    <message>
        <source>at x = %1</source>
        <translation>位于 x = %1</translation>
    </message>
    <message>
        <source>Huray, %1 × %2</source>
        <translation>Huray，%1 × %2</translation>
    </message>
    <message>
        <source>%1, top %2</source>
        <translation>%1，顶面 %2</translation>
    </message>
    <message>
        <source>%1, gradient</source>
        <translation>%1，梯度模型</translation>
    </message>
    <message>
        <source>%1 to %2 at %3, damping %4</source>
        <translation>在 %3 处由 %1 变为 %2，阻尼 %4</translation>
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
        <source>Thickness</source>
        <translation>厚度</translation>
    </message>
    <message>
        <source>Undercut</source>
        <translation>侧蚀量</translation>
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
        <source>Penetration depth</source>
        <translation>穿透深度</translation>
    </message>
    <message>
        <source>All conductors</source>
        <translation>所有导体</translation>
    </message>
    <message>
        <source>Plating</source>
        <translation>镀层</translation>
    </message>
    <message>
        <source>Dielectric</source>
        <translation>介质</translation>
    </message>
    <message>
        <source>On metal</source>
        <translation>金属上</translation>
    </message>
    <message>
        <source>εr in plane</source>
        <translation>面内 εr</translation>
    </message>
    <message>
        <source>Given at</source>
        <translation>标称频率</translation>
    </message>
    <message>
        <source>Air</source>
        <translation>空气</translation>
    </message>
</context>
<context>
    <name>lw::DesignText</name>
    <message>
        <source>Free section (pair %1 and %2)</source>
        <translation>自由截面（差分对 %1 和 %2）</translation>
    </message>
    <message>
        <source>Free section (net %1)</source>
        <translation>自由截面（网络 %1）</translation>
    </message>
    <message>
        <source>Free section</source>
        <translation>自由截面</translation>
    </message>
    <message>
        <source>%1 pair</source>
        <translation>%1 差分对</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Full-wave</source>
        <translation>全波</translation>
    </message>
    <message>
        <source>Dispersion formulas</source>
        <translation>色散公式</translation>
    </message>
    <message>
        <source>Quasi-static</source>
        <translation>准静态</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1。%2</translation>
    </message>
</context>
<context>
    <name>lw::Document</name>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
</context>
<context>
    <name>lw::DrawingView</name>
    <message>
        <source>Cross-section</source>
        <translation>截面</translation>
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
        <translation>动态电感占 L 的比例：%1。</translation>
    </message>
    <message>
        <source>Electric energy: %1.</source>
        <translation>电场能量：%1。</translation>
    </message>
</context>
<context>
    <name>lw::ExportButton</name>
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
    <name>lw::ExportCommands</name>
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
    <message>
        <source>&amp;W Element…</source>
        <translation>W 元件(&amp;W)…</translation>
    </message>
    <message>
        <source>The export follows once the solution is complete.</source>
        <translation>求解完成后即导出。</translation>
    </message>
</context>
<context>
    <name>lw::ExtractionDialog</name>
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
        <source>&amp;Extract</source>
        <translation>提取(&amp;E)</translation>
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
        <source>Browse…</source>
        <translation>浏览…</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Give the difference in length.</source>
        <translation>请输入长度差。</translation>
    </message>
    <message>
        <source>Measured: %1</source>
        <translation>实测：%1</translation>
    </message>
    <message>
        <source>Extract from Touchstone Files</source>
        <translation>从 Touchstone 文件提取</translation>
    </message>
    <message>
        <source>Odd (differential)</source>
        <translation>奇模（差分）</translation>
    </message>
    <message>
        <source>Even (common)</source>
        <translation>偶模（共模）</translation>
    </message>
    <message>
        <source>%1 to %2, and %3 to %4</source>
        <translation>%1 到 %2，%3 到 %4</translation>
    </message>
    <message>
        <source>As the files suggest</source>
        <translation>根据文件判断</translation>
    </message>
    <message>
        <source>Two lengths of one line give its attenuation and effective permittivity, and the connectors drop out. One length gives the impedance too, but its connectors count as part of the line.</source>
        <translation>同一传输线的两段长度可给出其衰减和有效介电常数，并消除连接器的影响。一段长度还能给出阻抗，但连接器会算作线的一部分。</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>传输线</translation>
    </message>
    <message>
        <source>Measured Line</source>
        <translation>实测传输线</translation>
    </message>
    <message>
        <source>Longer line</source>
        <translation>较长的线</translation>
    </message>
    <message>
        <source>Longer Line</source>
        <translation>较长的线</translation>
    </message>
    <message>
        <source>Mode of a pair</source>
        <translation>线对的模式</translation>
    </message>
    <message>
        <source>Ports of its strips</source>
        <translation>各导带的端口</translation>
    </message>
    <message>
        <source>Touchstone file</source>
        <translation>Touchstone 文件</translation>
    </message>
    <message>
        <source>Touchstone files (*.s2p *.s4p *.ts)</source>
        <translation>Touchstone 文件 (*.s2p *.s4p *.ts)</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>between the reference planes</source>
        <translation>两参考面之间</translation>
    </message>
    <message>
        <source>Choose the line&apos;s file.</source>
        <translation>请选择传输线的文件。</translation>
    </message>
    <message>
        <source>Give the line&apos;s length.</source>
        <translation>请给出传输线的长度。</translation>
    </message>
    <message>
        <source>Measured: %1, odd mode</source>
        <translation>实测：%1，奇模</translation>
    </message>
    <message>
        <source>Measured: %1, even mode</source>
        <translation>实测：%1，偶模</translation>
    </message>
</context>
<context>
    <name>lw::FabPage</name>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Smallest width</source>
        <translation>最小线宽</translation>
    </message>
    <message>
        <source>Smallest gap</source>
        <translation>最小间距</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>栅格</translation>
    </message>
    <message>
        <source>Width ±</source>
        <translation>线宽 ±</translation>
    </message>
    <message>
        <source>Dielectric thickness ±</source>
        <translation>介质厚度 ±</translation>
    </message>
    <message>
        <source>Metal thickness ±</source>
        <translation>金属厚度 ±</translation>
    </message>
    <message>
        <source>Permittivity ±</source>
        <translation>介电常数 ±</translation>
    </message>
    <message>
        <source>Delay and loss at</source>
        <translation>时延和损耗的频率</translation>
    </message>
</context>
<context>
    <name>lw::FigureCanvas</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
</context>
<context>
    <name>lw::FigureView</name>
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
    <name>lw::FileCommands</name>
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
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Clear the List</source>
        <translation>清空列表</translation>
    </message>
    <message>
        <source>Line on a &amp;Board</source>
        <translation>电路板上的传输线(&amp;B)</translation>
    </message>
    <message>
        <source>Line on a &amp;Wafer</source>
        <translation>晶圆上的传输线(&amp;W)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+N</source>
        <translation>Ctrl+Shift+N</translation>
    </message>
    <message>
        <source>Stack-&amp;ups</source>
        <translation>叠层(&amp;U)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Designs and stack-ups (*.json %1)</source>
        <translation>设计和叠层 (*.json %1)</translation>
    </message>
    <message>
        <source>KiCad, Altium, IPC-2581 or ITF (%1)</source>
        <translation>KiCad、Altium、IPC-2581 或 ITF (%1)</translation>
    </message>
    <message>
        <source>&amp;Import from KiCad, Altium, IPC-2581 or ITF…</source>
        <translation>从 KiCad、Altium、IPC-2581 或 ITF 导入(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Keep This Stack-up…</source>
        <translation>保留此叠层(&amp;K)…</translation>
    </message>
    <message>
        <source>&amp;Ready-Made Section…</source>
        <translation>现成截面(&amp;R)…</translation>
    </message>
    <message>
        <source>The design is saved.</source>
        <translation>设计已保存。</translation>
    </message>
</context>
<context>
    <name>lw::FinishChooser</name>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Plating on the top and sides of the traces. It adds to their size.</source>
        <translation>走线顶面和侧面上的镀层。它会增大走线的尺寸。</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>Add a Layer</source>
        <translation>添加一层</translation>
    </message>
</context>
<context>
    <name>lw::FitList</name>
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
    <name>lw::FormulaEdit</name>
    <message>
        <source>A number, a formula such as “w + s / 2”, or “name = number” to make a variable.</source>
        <translation>可输入数值、“w + s / 2”这样的公式，或用“名称 = 数值”新建变量。</translation>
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
        <source>It also uses Qt %1, Eigen, Boost.Math, Expat, nlohmann/json and CLI11.</source>
        <translation>它还使用了 Qt %1、Eigen、Boost.Math、Expat、nlohmann/json 和 CLI11。</translation>
    </message>
    <message>
        <source>The German and Simplified Chinese texts are model-translated.</source>
        <translation>德语和简体中文文本由语言模型翻译。</translation>
    </message>
    <message>
        <source>About Linewright</source>
        <translation>关于 Linewright</translation>
    </message>
    <message>
        <source>Move or resize a part</source>
        <translation>移动部件或改变其大小</translation>
    </message>
    <message>
        <source>Drag it, its edge or its corner. Shift turns snapping off, and Ctrl replaces its formulas by numbers.</source>
        <translation>拖动部件、其边或顶点。按住 Shift 关闭吸附，按住 Ctrl 将其公式替换为数值。</translation>
    </message>
    <message>
        <source>Add, copy or delete</source>
        <translation>添加、复制或删除</translation>
    </message>
    <message>
        <source>Right-click the drawing. A double-click on a polygon&apos;s edge adds a corner.</source>
        <translation>右键单击截面图。双击多边形的边可添加顶点。</translation>
    </message>
    <message>
        <source>Select by keyboard</source>
        <translation>用键盘选择</translation>
    </message>
    <message>
        <source>Space selects the next part, and Ctrl with the arrows moves it.</source>
        <translation>空格键选择下一个部件，Ctrl 加方向键移动它。</translation>
    </message>
    <message>
        <source>Make a plane wide</source>
        <translation>使地平面足够宽</translation>
    </message>
    <message>
        <source>Empty its width. The field then shows the width in use.</source>
        <translation>清空其宽度。输入框随后显示实际使用的宽度。</translation>
    </message>
    <message>
        <source>The parts</source>
        <translation>部件</translation>
    </message>
    <message>
        <source>Select a part</source>
        <translation>选择部件</translation>
    </message>
    <message>
        <source>Click it. Esc lets go of it.</source>
        <translation>单击它。按 Esc 取消选择。</translation>
    </message>
</context>
<context>
    <name>lw::HoldPanel</name>
    <message>
        <source>Hold Z₀</source>
        <translation>保持 Z₀</translation>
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
    <message>
        <source>Keeps the impedance at the target through every edit, by moving one dimension.</source>
        <translation>通过调整一个尺寸，使阻抗在每次编辑后都保持为目标值。</translation>
    </message>
</context>
<context>
    <name>lw::ImpedancePage</name>
    <message>
        <source>Controlled impedances</source>
        <translation>受控阻抗</translation>
    </message>
    <message>
        <source>Stack-up and controlled impedances</source>
        <translation>叠层与受控阻抗</translation>
    </message>
    <message>
        <source>Stack-up</source>
        <translation>叠层</translation>
    </message>
    <message>
        <source>Not to scale</source>
        <translation>未按比例</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>层</translation>
    </message>
    <message>
        <source>Material or use</source>
        <translation>材料或用途</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>厚度</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>地平面</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>总计</translation>
    </message>
    <message>
        <source>Widths and gaps are finished sizes, at the foot of the trace. Impedances are lossless, and differential for a pair. Delay and loss are at %1.</source>
        <translation>线宽和间距为走线底部的成品尺寸。阻抗为无损阻抗，差分对为差分阻抗。时延和损耗为 %1 时的值。</translation>
    </message>
    <message>
        <source>The spread is the worst case of width ±%1, dielectric thickness ±%2, metal thickness ±%3 and permittivity ±%4.</source>
        <translation>偏差范围是线宽 ±%1、介质厚度 ±%2、金属厚度 ±%3 和介电常数 ±%4 的最坏情况。</translation>
    </message>
    <message>
        <source>The outer traces are plated with %1, which adds to their size.</source>
        <translation>外层走线镀有 %1，镀层使其尺寸增大。</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>来源：%1</translation>
    </message>
    <message>
        <source>Assumed: %1.</source>
        <translation>假定：%1。</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>线宽</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>缝宽</translation>
    </message>
    <message>
        <source>To ground</source>
        <translation>到地间距</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>阻抗</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>偏差范围</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>时延</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>损耗</translation>
    </message>
    <message>
        <source>Planes</source>
        <translation>地平面</translation>
    </message>
</context>
<context>
    <name>lw::ImpedancePanel</name>
    <message>
        <source>Impedance table</source>
        <translation>阻抗表</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>层</translation>
    </message>
    <message>
        <source>Targets</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>Fab</source>
        <translation>板厂</translation>
    </message>
    <message>
        <source>Page for the Fab…</source>
        <translation>给板厂的页面…</translation>
    </message>
    <message>
        <source>Export the Page</source>
        <translation>导出页面</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF 文档 (*.pdf)</translation>
    </message>
    <message>
        <source>SVG picture (*.svg)</source>
        <translation>SVG 图片 (*.svg)</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG 图片 (*.png)</translation>
    </message>
    <message>
        <source>KiCad Rules</source>
        <translation>KiCad 规则</translation>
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
        <source>Paste the rules into KiCad&apos;s Custom Rules. They apply to the net classes %1.</source>
        <translation>请将规则粘贴到 KiCad 的自定义规则中。它们适用于网络类 %1。</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Export KiCad Rules</source>
        <translation>导出 KiCad 规则</translation>
    </message>
    <message>
        <source>KiCad custom rules (*.kicad_dru)</source>
        <translation>KiCad 自定义规则 (*.kicad_dru)</translation>
    </message>
    <message>
        <source>Assumed (%1)</source>
        <translation>假定 (%1)</translation>
    </message>
    <message>
        <source>Check the planes. Delay and loss are at %1. Click a row to open its line.</source>
        <translation>请核对地平面。时延和损耗为 %1 时的值。单击一行可打开该传输线。</translation>
    </message>
    <message>
        <source>The table needs a stack with a metal layer. Open a board, or choose File &gt; Stack-ups.</source>
        <translation>此表需要含金属层的叠层。请打开电路板，或选择 文件 &gt; 叠层。</translation>
    </message>
    <message>
        <source>Open %1 on %2</source>
        <translation>打开 %2 上的 %1</translation>
    </message>
    <message>
        <source>The table uses only the flat layers, and leaves out shapes such as a groove or a trench.</source>
        <translation>该表只使用平坦的层，不包括 V 形槽或沟槽等形状。</translation>
    </message>
</context>
<context>
    <name>lw::LayersPage</name>
    <message>
        <source>Layer</source>
        <translation>层</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>厚度</translation>
    </message>
    <message>
        <source>%1: Thickness</source>
        <translation>%1：厚度</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>地平面</translation>
    </message>
    <message>
        <source>%1 is a plane</source>
        <translation>%1 是地平面</translation>
    </message>
    <message>
        <source>%1: Permittivity</source>
        <translation>%1：介电常数</translation>
    </message>
    <message>
        <source>%1: Loss tangent</source>
        <translation>%1：损耗角正切</translation>
    </message>
    <message>
        <source>Fill %1</source>
        <translation>填充层 %1</translation>
    </message>
</context>
<context>
    <name>lw::LeastLossPanel</name>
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
    <message>
        <source>Gives the present design the values that were found.</source>
        <translation>将求得的值赋给当前设计。</translation>
    </message>
</context>
<context>
    <name>lw::LengthRow</name>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Electrical length</source>
        <translation>电长度</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>时延</translation>
    </message>
    <message>
        <source>Type any of the three, and the others follow. They use the phase delay at the cursor&apos;s frequency.</source>
        <translation>输入三者之一，其余随之更新。它们使用光标频率处的相时延。</translation>
    </message>
    <message>
        <source>%1 must be above zero.</source>
        <translation>%1 必须大于零。</translation>
    </message>
    <message>
        <source>Loss %1 dB     Wavelength %2</source>
        <translation>损耗 %1 dB     波长 %2</translation>
    </message>
</context>
<context>
    <name>lw::LineExporter</name>
    <message>
        <source>Even steps</source>
        <translation>等间隔频点</translation>
    </message>
    <message>
        <source>Mixed mode</source>
        <translation>混合模式</translation>
    </message>
    <message>
        <source>Export for a Simulator…</source>
        <translation>导出给仿真器…</translation>
    </message>
    <message>
        <source>File format</source>
        <translation>文件格式</translation>
    </message>
    <message>
        <source>Touchstone</source>
        <translation>Touchstone</translation>
    </message>
    <message>
        <source>SPICE subcircuit</source>
        <translation>SPICE 子电路</translation>
    </message>
    <message>
        <source>W element</source>
        <translation>W 元件</translation>
    </message>
    <message>
        <source>From DC, in steps fine enough for this length. Otherwise the design&apos;s frequencies.</source>
        <translation>从直流开始，步长对此长度足够细。否则使用设计的频点。</translation>
    </message>
    <message>
        <source>Give each pair differential and common ports, in Touchstone 2</source>
        <translation>为每个差分对提供差分和共模端口，采用 Touchstone 2</translation>
    </message>
    <message>
        <source>Export for a Simulator</source>
        <translation>导出给仿真器</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>已写入 %1。</translation>
    </message>
</context>
<context>
    <name>lw::LossBar</name>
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
    <message>
        <source>Other</source>
        <translation>其他</translation>
    </message>
</context>
<context>
    <name>lw::LossPanel</name>
    <message>
        <source>Part</source>
        <translation>部件</translation>
    </message>
    <message>
        <source>Share of loss</source>
        <translation>损耗占比</translation>
    </message>
    <message>
        <source>Share of electric energy</source>
        <translation>电场能量占比</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>总计</translation>
    </message>
    <message>
        <source>The largest losses at %1</source>
        <translation>%1 处最大的几项损耗</translation>
    </message>
    <message>
        <source>No loss at %1</source>
        <translation>%1 处没有损耗</translation>
    </message>
    <message>
        <source>Loss at %1</source>
        <translation>%1 处的损耗</translation>
    </message>
    <message>
        <source>Attenuation</source>
        <translation>衰减</translation>
    </message>
    <message>
        <source>Conductors</source>
        <translation>导体</translation>
    </message>
    <message>
        <source>Dielectrics</source>
        <translation>介质</translation>
    </message>
    <message>
        <source>Driven: %1.</source>
        <translation>激励：%1。</translation>
    </message>
    <message>
        <source>Odd mode.</source>
        <translation>奇模。</translation>
    </message>
    <message>
        <source>Even mode.</source>
        <translation>偶模。</translation>
    </message>
    <message>
        <source>The quality factor is %1.</source>
        <translation>品质因数为 %1。</translation>
    </message>
    <message>
        <source>%1 of the inductance is kinetic.</source>
        <translation>电感中有 %1 是动态电感。</translation>
    </message>
    <message>
        <source>This is the field solution&apos;s loss, whichever method is chosen.</source>
        <translation>无论选择哪种方法，这都是场解的损耗。</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>曲线图</translation>
    </message>
    <message>
        <source>At</source>
        <translation>频率</translation>
    </message>
</context>
<context>
    <name>lw::MainWindow</name>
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
    <name>lw::MaterialChooser</name>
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
    <name>lw::MeasurementPanel</name>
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
        <source>Tick the values to fit.</source>
        <translation>请勾选要拟合的参数。</translation>
    </message>
    <message>
        <source>%1: the RMS residual goes from %2 to %3.</source>
        <translation>%1：均方根残差从 %2 变为 %3。</translation>
    </message>
    <message>
        <source>Touchstone…</source>
        <translation>Touchstone…</translation>
    </message>
    <message>
        <source>Extract a line or a pair from the S-parameters of one or two lengths</source>
        <translation>由一段或两段长度的 S 参数提取单线或线对</translation>
    </message>
    <message>
        <source>Table…</source>
        <translation>表格…</translation>
    </message>
    <message>
        <source>Open a CSV table of measured loss, permittivity or impedance against frequency</source>
        <translation>打开实测损耗、介电常数或阻抗随频率变化的 CSV 表格</translation>
    </message>
    <message>
        <source>The files are of a pair, but the design is a single line.</source>
        <translation>文件是线对的数据，而设计是单线。</translation>
    </message>
    <message>
        <source>The files are of a single line, but the design is a pair.</source>
        <translation>文件是单线的数据，而设计是线对。</translation>
    </message>
    <message>
        <source>The pair was fitted in its odd mode.</source>
        <translation>线对按奇模拟合。</translation>
    </message>
    <message>
        <source>The pair was fitted in its even mode.</source>
        <translation>线对按偶模拟合。</translation>
    </message>
    <message>
        <source>Adopt fitted values</source>
        <translation>采用拟合值</translation>
    </message>
    <message>
        <source>Measured table</source>
        <translation>测量数据表</translation>
    </message>
    <message>
        <source>The fit is doubtful: see the notes above.</source>
        <translation>拟合结果存疑：请参见上方的说明。</translation>
    </message>
</context>
<context>
    <name>lw::MeasurementPlots</name>
    <message>
        <source>%1: model minus measurement</source>
        <translation>%1：模型减实测</translation>
    </message>
    <message>
        <source>Model − measured</source>
        <translation>模型 − 实测</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>设计</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>拟合值</translation>
    </message>
    <message>
        <source>To compare the design with a real line, extract it from Touchstone files, or open a table of frequency and attenuation or effective permittivity.</source>
        <translation>要将设计与实际传输线比较，请从 Touchstone 文件中提取，或打开含频率以及衰减或有效介电常数的表格。</translation>
    </message>
    <message>
        <source>Plot: %1</source>
        <translation>图：%1</translation>
    </message>
</context>
<context>
    <name>lw::Menus</name>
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
    <message>
        <source>&amp;Length, Phase and Delay</source>
        <translation>长度、相位和时延(&amp;L)</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>&amp;Made On</source>
        <translation>制作于(&amp;M)</translation>
    </message>
    <message>
        <source>A &amp;Board</source>
        <translation>电路板(&amp;B)</translation>
    </message>
    <message>
        <source>A &amp;Wafer</source>
        <translation>晶圆(&amp;W)</translation>
    </message>
    <message>
        <source>The Quasi-Static Solution</source>
        <translation>准静态解</translation>
    </message>
    <message>
        <source>&amp;Shares of the Energy</source>
        <translation>能量占比(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>添加(&amp;A)</translation>
    </message>
</context>
<context>
    <name>lw::ModesPanel</name>
    <message>
        <source>Estimated error: %1 of the diagonal, and %2 of each coupling.</source>
        <translation>估计误差：对角元的 %1，各耦合项的 %2。</translation>
    </message>
    <message>
        <source>Estimated error: %1 of the diagonal.</source>
        <translation>估计误差：对角元的 %1。</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>曲线图</translation>
    </message>
    <message>
        <source>What to show</source>
        <translation>显示内容</translation>
    </message>
    <message>
        <source>Modes and their speed</source>
        <translation>模式及其速度</translation>
    </message>
    <message>
        <source>Modes and their loss</source>
        <translation>模式及其损耗</translation>
    </message>
    <message>
        <source>Impedances</source>
        <translation>阻抗</translation>
    </message>
    <message>
        <source>Resistance matrix R</source>
        <translation>电阻矩阵 R</translation>
    </message>
    <message>
        <source>Inductance matrix L</source>
        <translation>电感矩阵 L</translation>
    </message>
    <message>
        <source>Conductance matrix G</source>
        <translation>电导矩阵 G</translation>
    </message>
    <message>
        <source>Capacitance matrix C</source>
        <translation>电容矩阵 C</translation>
    </message>
    <message>
        <source>At</source>
        <translation>频率</translation>
    </message>
</context>
<context>
    <name>lw::NextStep</name>
    <message>
        <source>Add a part</source>
        <translation>添加部件</translation>
    </message>
    <message>
        <source>There is no signal yet, and no layer to put one on.</source>
        <translation>还没有信号线，也没有可放置它的层。</translation>
    </message>
    <message>
        <source>Add a Metal Layer</source>
        <translation>添加金属层</translation>
    </message>
    <message>
        <source>There is no signal yet. Select the layer that should carry it.</source>
        <translation>还没有信号线。请选择要放置它的层。</translation>
    </message>
    <message>
        <source>Add a Trace</source>
        <translation>添加走线</translation>
    </message>
    <message>
        <source>There is no return yet. Add one, or name a net “ground”.</source>
        <translation>还没有回流导体。请添加一个，或将某个网络命名为“ground”。</translation>
    </message>
    <message>
        <source>Add the Nearest Grounds</source>
        <translation>添加最近的地平面</translation>
    </message>
</context>
<context>
    <name>lw::PanelTabs</name>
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
    <message>
        <source>Modes</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>Crosstalk</source>
        <translation>串扰</translation>
    </message>
    <message>
        <source>Losses</source>
        <translation>损耗</translation>
    </message>
    <message>
        <source>Impedance Table</source>
        <translation>阻抗表</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>The other studies. Your choice replaces the tab that was used least recently.</source>
        <translation>其他分析。所选项会替换最久未使用的标签页。</translation>
    </message>
</context>
<context>
    <name>lw::PartCommands</name>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>Ctrl+Shift+D</source>
        <translation>Ctrl+Shift+D</translation>
    </message>
    <message>
        <source>Copy a part</source>
        <translation>复制部件</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>删除(&amp;D)</translation>
    </message>
    <message>
        <source>Delete a part</source>
        <translation>删除部件</translation>
    </message>
    <message>
        <source>Move &amp;Up the Stack</source>
        <translation>在叠层中上移(&amp;U)</translation>
    </message>
    <message>
        <source>Ctrl+PgUp</source>
        <translation>Ctrl+PgUp</translation>
    </message>
    <message>
        <source>Move a part</source>
        <translation>移动部件</translation>
    </message>
    <message>
        <source>Move Do&amp;wn the Stack</source>
        <translation>在叠层中下移(&amp;W)</translation>
    </message>
    <message>
        <source>Ctrl+PgDown</source>
        <translation>Ctrl+PgDown</translation>
    </message>
    <message>
        <source>Puts a copy beside the selected part.</source>
        <translation>在所选部件旁放置一个副本。</translation>
    </message>
    <message>
        <source>Deletes the selected part.</source>
        <translation>删除所选部件。</translation>
    </message>
    <message>
        <source>Add a part</source>
        <translation>添加部件</translation>
    </message>
    <message>
        <source>&amp;Trace</source>
        <translation>走线(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Side Grounds</source>
        <translation>两侧地(&amp;S)</translation>
    </message>
    <message>
        <source>Ground &amp;Plane</source>
        <translation>地平面(&amp;P)</translation>
    </message>
    <message>
        <source>Row of &amp;Vias</source>
        <translation>一排过孔(&amp;V)</translation>
    </message>
    <message>
        <source>Dielectric Layer &amp;Above</source>
        <translation>上方介质层(&amp;A)</translation>
    </message>
    <message>
        <source>Dielectric Layer &amp;Below</source>
        <translation>下方介质层(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Metal Layer Above</source>
        <translation>上方金属层(&amp;M)</translation>
    </message>
    <message>
        <source>Metal &amp;Layer Below</source>
        <translation>下方金属层(&amp;L)</translation>
    </message>
    <message>
        <source>Metal P&amp;olygon</source>
        <translation>金属多边形(&amp;O)</translation>
    </message>
    <message>
        <source>Metal Circle (&amp;Wire)</source>
        <translation>金属圆（导线）(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Dielectric Polygon (Trench)</source>
        <translation>介质多边形（沟槽）(&amp;D)</translation>
    </message>
    <message>
        <source>Dielectric C&amp;ircle</source>
        <translation>介质圆(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Cover (Mask or Passivation)</source>
        <translation>覆盖层（阻焊或钝化层）(&amp;C)</translation>
    </message>
    <message>
        <source>Cover on the &amp;Underside</source>
        <translation>底面覆盖层(&amp;U)</translation>
    </message>
    <message>
        <source>Cut a &amp;Slot</source>
        <translation>开缝(&amp;S)</translation>
    </message>
    <message>
        <source>Cut a slot</source>
        <translation>开缝</translation>
    </message>
    <message>
        <source>&amp;Replace Its Formulas by Numbers</source>
        <translation>将其公式替换为数值(&amp;R)</translation>
    </message>
    <message>
        <source>Replace formulas</source>
        <translation>替换公式</translation>
    </message>
    <message>
        <source>&amp;Add Here</source>
        <translation>在此添加(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>添加(&amp;A)</translation>
    </message>
    <message>
        <source>Tre&amp;nch in the Gaps</source>
        <translation>间隙中的沟槽(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Flat Top on the Groove</source>
        <translation>平顶槽(&amp;F)</translation>
    </message>
    <message>
        <source>Offs&amp;et Groove</source>
        <translation>偏移槽(&amp;E)</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>移除%1</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>添加%1</translation>
    </message>
</context>
<context>
    <name>lw::PartsPanel</name>
    <message>
        <source>Parts</source>
        <translation>部件</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>The net, or the pair, that the readout, the plots, Hold and the pictures are about. The other nets carry no current and no charge.</source>
        <translation>读数、曲线、阻抗保持和场图所针对的网络或差分对。其他网络不带电流和电荷。</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>激励</translation>
    </message>
    <message>
        <source>The other net of the pair</source>
        <translation>差分对的另一网络</translation>
    </message>
    <message>
        <source>alone</source>
        <translation>单独</translation>
    </message>
    <message>
        <source>paired with %1</source>
        <translation>与 %1 成对</translation>
    </message>
    <message>
        <source>Choose the drive</source>
        <translation>选择激励</translation>
    </message>
</context>
<context>
    <name>lw::PlotMenuButton</name>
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
    <name>lw::PlotPanel</name>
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
    <message>
        <source>Caution above %1</source>
        <translation>高于 %1 时需注意</translation>
    </message>
</context>
<context>
    <name>lw::QuantityEdit</name>
    <message>
        <source>The value must be between %1 and %2.</source>
        <translation>此值必须在 %1 与 %2 之间。</translation>
    </message>
</context>
<context>
    <name>lw::Readout</name>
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
        <source>Wavelength</source>
        <translation>波长</translation>
    </message>
    <message>
        <source>Lossless diff.</source>
        <translation>无耗差分</translation>
    </message>
</context>
<context>
    <name>lw::ReadyMadeGallery</name>
    <message>
        <source>Choose a section to start from. Every part of it can be changed.</source>
        <translation>选择一个截面作为起点。其每个部件都可修改。</translation>
    </message>
    <message>
        <source>&amp;Traces in the bus</source>
        <translation>总线的走线数(&amp;T)</translation>
    </message>
    <message>
        <source>New Section</source>
        <translation>新建截面</translation>
    </message>
</context>
<context>
    <name>lw::Recovery</name>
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
    <name>lw::ReportPage</name>
    <message>
        <source>Method and accuracy</source>
        <translation>方法与精度</translation>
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
    <name>lw::ReportSheet</name>
    <message>
        <source>Linewright %1, %2</source>
        <translation>Linewright %1，%2</translation>
    </message>
</context>
<context>
    <name>lw::ReportText</name>
    <message>
        <source>This method is an approximation and does not estimate its own error.</source>
        <translation>此方法是近似方法，不估计自身的误差。</translation>
    </message>
    <message>
        <source>Estimated numerical error, from a finer mesh: at most %1 in R, %2 in L, %3 in G and %4 in C.</source>
        <translation>由更细网格估计的数值误差：R 不超过 %1，L 不超过 %2，G 不超过 %3，C 不超过 %4。</translation>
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
        <source>%1, odd</source>
        <translation>%1，奇模</translation>
    </message>
    <message>
        <source>%1, even</source>
        <translation>%1，偶模</translation>
    </message>
    <message>
        <source>Attenuation</source>
        <translation>衰减</translation>
    </message>
    <message>
        <source>Method: %1. %2</source>
        <translation>方法：%1。%2</translation>
    </message>
    <message>
        <source>Caution: %1</source>
        <translation>注意：%1</translation>
    </message>
    <message>
        <source>Each net at %1, with the others idle</source>
        <translation>%1 处的各网络，其余网络悬空</translation>
    </message>
    <message>
        <source>Net</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>Total C</source>
        <translation>总电容 C</translation>
    </message>
    <message>
        <source>Couples most to</source>
        <translation>耦合最强的网络</translation>
    </message>
    <message>
        <source>Differential Z₀</source>
        <translation>差分 Z₀</translation>
    </message>
    <message>
        <source>Lossless diff.</source>
        <translation>无耗差分</translation>
    </message>
    <message>
        <source>Common Z₀</source>
        <translation>共模 Z₀</translation>
    </message>
    <message>
        <source>Quality factor</source>
        <translation>品质因数</translation>
    </message>
    <message>
        <source>Source for %1: %2</source>
        <translation>%1 的来源：%2</translation>
    </message>
</context>
<context>
    <name>lw::ResultsStrip</name>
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
</context>
<context>
    <name>lw::SParameterPanel</name>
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
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Reference impedance</source>
        <translation>参考阻抗</translation>
    </message>
    <message>
        <source>%1 (near-end crosstalk)</source>
        <translation>%1（近端串扰）</translation>
    </message>
    <message>
        <source>%1 (far-end crosstalk)</source>
        <translation>%1（远端串扰）</translation>
    </message>
    <message>
        <source>%1 (mode conversion)</source>
        <translation>%1（模式转换）</translation>
    </message>
    <message>
        <source>Reflection of %1 between %2 ports</source>
        <translation>%1 传输线在 %2 端口间的反射</translation>
    </message>
    <message>
        <source>Transmission of %1 between %2 ports</source>
        <translation>%1 传输线在 %2 端口间的传输</translation>
    </message>
    <message>
        <source>Reflection</source>
        <translation>反射</translation>
    </message>
    <message>
        <source>Transmission</source>
        <translation>传输</translation>
    </message>
</context>
<context>
    <name>lw::SectionEditor</name>
    <message>
        <source>%1: click to type a value, or drag.</source>
        <translation>%1：单击输入数值，或拖动。</translation>
    </message>
    <message>
        <source>%1: drag to change it.</source>
        <translation>%1：拖动以修改。</translation>
    </message>
    <message>
        <source>Make It a &amp;Variable</source>
        <translation>设为变量(&amp;V)</translation>
    </message>
    <message>
        <source>Delete This C&amp;orner</source>
        <translation>删除此顶点(&amp;O)</translation>
    </message>
    <message>
        <source>Delete a corner</source>
        <translation>删除顶点</translation>
    </message>
    <message>
        <source>Add a C&amp;orner</source>
        <translation>添加顶点(&amp;O)</translation>
    </message>
    <message>
        <source>Add a corner</source>
        <translation>添加顶点</translation>
    </message>
    <message>
        <source>Drag sideways to change %1.</source>
        <translation>左右拖动以修改 %1。</translation>
    </message>
    <message>
        <source>Drag up or down to change %1.</source>
        <translation>上下拖动以修改 %1。</translation>
    </message>
    <message>
        <source>%1 To replace the formula by a number, drag with Ctrl held.</source>
        <translation>%1 按住 Ctrl 拖动可将公式替换为数值。</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>修改%1</translation>
    </message>
    <message>
        <source>Drag %1</source>
        <translation>拖动 %1</translation>
    </message>
</context>
<context>
    <name>lw::Session</name>
    <message>
        <source>%1 is moved to hold the impedance. Turn the hold off, or choose another dimension for it.</source>
        <translation>%1正用于保持阻抗。请关闭保持功能，或改用其他尺寸。</translation>
    </message>
    <message>
        <source>Solve for %1</source>
        <translation>按 %1 求解</translation>
    </message>
    <message>
        <source>Change line type</source>
        <translation>修改传输线类型</translation>
    </message>
    <message>
        <source>This type of line is never a pair. The pair comes back with a type that can be one.</source>
        <translation>这种传输线不能构成差分对。换回支持差分对的类型后，差分对会恢复。</translation>
    </message>
    <message>
        <source>%1 is left off this type of line, and comes back with the old one.</source>
        <translation>这种传输线不带%1，换回原类型后会恢复。</translation>
    </message>
    <message>
        <source>The target or a study uses what the design no longer has as one value: %1.</source>
        <translation>目标或某项分析使用的量在设计中已不再是单个值：%1。</translation>
    </message>
</context>
<context>
    <name>lw::SheetInductanceEdit</name>
    <message>
        <source>Give an inductance per square, in fH, pH or nH.</source>
        <translation>请输入每方块的电感，单位为 fH、pH 或 nH。</translation>
    </message>
    <message>
        <source>The sheet inductance must be above zero.</source>
        <translation>方块电感必须大于零。</translation>
    </message>
</context>
<context>
    <name>lw::StackPage</name>
    <message>
        <source>Change %1</source>
        <translation>修改%1</translation>
    </message>
</context>
<context>
    <name>lw::StackTable</name>
    <message>
        <source>Stack</source>
        <translation>叠层</translation>
    </message>
    <message>
        <source>Layer or net</source>
        <translation>层或网络</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>A layer&apos;s thickness, a trace&apos;s width, a circle&apos;s diameter or a row of vias&apos; place.</source>
        <translation>层的厚度、走线的宽度、圆的直径或一排过孔的位置。</translation>
    </message>
    <message>
        <source>Move a part</source>
        <translation>移动部件</translation>
    </message>
    <message>
        <source>plane</source>
        <translation>平面</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
</context>
<context>
    <name>lw::StatusLine</name>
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
        <source>Solving…</source>
        <translation>正在求解…</translation>
    </message>
    <message>
        <source>Solving… The numbers on show are from before the last change.</source>
        <translation>正在求解… 显示的是上次修改之前的数值。</translation>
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
    <message>
        <source>Add a trace to see results.</source>
        <translation>添加走线后即可看到结果。</translation>
    </message>
    <message>
        <source>Preview. The full-wave result follows.</source>
        <translation>预览。全波结果随后给出。</translation>
    </message>
    <message>
        <source>Preview. The final result follows when the drag rests.</source>
        <translation>预览。拖动停下后给出最终结果。</translation>
    </message>
    <message>
        <source>Solved, with an estimated numerical error of ±%1.</source>
        <translation>已求解，估计数值误差为 ±%1。</translation>
    </message>
    <message>
        <source>Solved by an approximate method: %1.</source>
        <translation>已用近似方法求解：%1。</translation>
    </message>
    <message>
        <source>Solved.</source>
        <translation>已求解。</translation>
    </message>
    <message>
        <source>The figures are for the pair %1 and %2, with the other nets idle.</source>
        <translation>数值针对差分对 %1 和 %2，其余网络悬空。</translation>
    </message>
    <message>
        <source>The figures are for %1, with the other nets idle.</source>
        <translation>数值针对 %1，其余网络悬空。</translation>
    </message>
    <message>
        <source>The even mode is shown.</source>
        <translation>当前显示偶模。</translation>
    </message>
</context>
<context>
    <name>lw::StudyPanel</name>
    <message>
        <source>%1 (out of date)</source>
        <translation>%1（已过期）</translation>
    </message>
    <message>
        <source>The design or the set-up has changed since these results. Run the study again.</source>
        <translation>得到这些结果之后，设计或设置已改变。请重新运行。</translation>
    </message>
    <message>
        <source>This result does not fit the design as it is now. %1</source>
        <translation>此结果不适用于当前的设计。%1</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>更新</translation>
    </message>
</context>
<context>
    <name>lw::SweepPanel</name>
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
        <source>Adopt sweep point</source>
        <translation>采用扫描点</translation>
    </message>
    <message>
        <source>%1. Click a point to adopt it.</source>
        <translation>%1。单击某点即可采用。</translation>
    </message>
    <message>
        <source>%1. Click a point to adopt it. Steps with no solution: %2 of %3.</source>
        <translation>%1。单击某点即可采用。无解的步数：%2 / %3。</translation>
    </message>
    <message>
        <source>The design has nothing to vary yet.</source>
        <translation>此设计还没有可变动的量。</translation>
    </message>
</context>
<context>
    <name>lw::TargetsPage</name>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>阻抗</translation>
    </message>
    <message>
        <source>Pair&apos;s gap</source>
        <translation>对内间距</translation>
    </message>
    <message>
        <source>To ground</source>
        <translation>到地间距</translation>
    </message>
    <message>
        <source>Add Target</source>
        <translation>添加目标</translation>
    </message>
    <message>
        <source>Single</source>
        <translation>单端</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>差分对</translation>
    </message>
    <message>
        <source>Leave it empty for the fab&apos;s smallest gap, opened as far as the smallest width needs.</source>
        <translation>留空则取板厂的最小间距，并按最小线宽的需要加大。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>The gap to a ground on each side, on the same layer.</source>
        <translation>到同层两侧地的间距。</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Remove this target</source>
        <translation>删除此目标</translation>
    </message>
</context>
<context>
    <name>lw::TaskBar</name>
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
    <name>lw::TolerancePanel</name>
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
    <name>lw::Words</name>
    <message>
        <source>Layers below</source>
        <translation>下方各层</translation>
    </message>
    <message>
        <source>Layers above</source>
        <translation>上方各层</translation>
    </message>
    <message>
        <source>Frequencies: From</source>
        <translation>频率：起始</translation>
    </message>
    <message>
        <source>Frequencies: To</source>
        <translation>频率：终止</translation>
    </message>
    <message>
        <source>Frequencies: Points</source>
        <translation>频率：点数</translation>
    </message>
    <message>
        <source>Ground plane width</source>
        <translation>地平面宽度</translation>
    </message>
    <message>
        <source>Plane thickness</source>
        <translation>地平面厚度</translation>
    </message>
    <message>
        <source>Side ground width</source>
        <translation>两侧地宽度</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Solder mask</source>
        <translation>阻焊层</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>覆盖层</translation>
    </message>
    <message>
        <source>Ground plane</source>
        <translation>地平面</translation>
    </message>
    <message>
        <source>Back metal</source>
        <translation>背面金属</translation>
    </message>
</context>
<context>
    <name>lw::Workspace</name>
    <message>
        <source>This design</source>
        <translation>当前设计</translation>
    </message>
    <message>
        <source>Full-wave solution</source>
        <translation>全波解</translation>
    </message>
    <message>
        <source>Field solution</source>
        <translation>场解</translation>
    </message>
    <message>
        <source>Quasi-static</source>
        <translation>准静态</translation>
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
