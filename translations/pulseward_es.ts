<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
 <context>
  <name>Engine</name>
  <message>
   <source>%1 cannot be measured while the cuff is inflated</source>
   <translation>%1 no se puede medir con el manguito inflado</translation>
  </message>
  <message>
   <source>%1 cannot be measured: its signal is poor</source>
   <translation>%1 no se puede medir: la señal es deficiente</translation>
  </message>
  <message>
   <source>%1 cannot be measured: the patient is moving</source>
   <translation>%1 no se puede medir: el paciente se mueve</translation>
  </message>
  <message>
   <source>%1 changed from %2 to %3</source>
   <translation>%1: cambio de %2 a %3</translation>
  </message>
  <message>
   <source>%1 held: pulse %2 in %3</source>
   <translation>%1, alarma retenida: pulso de %2 en %3</translation>
  </message>
  <message>
   <source>%1 held: the alarm "%2" has only just ended</source>
   <translation>%1, alarma retenida: «%2» acaba de terminar</translation>
  </message>
  <message>
   <source>%1 held: the alarm "%2" says the same</source>
   <translation>%1, alarma retenida: «%2» indica lo mismo</translation>
  </message>
  <message>
   <source>%1 held: the patient is convulsing</source>
   <translation>%1, alarma retenida: el paciente convulsiona</translation>
  </message>
  <message>
   <source>%1 held: the patient is falling</source>
   <translation>%1, alarma retenida: el paciente se está cayendo</translation>
  </message>
  <message>
   <source>%1 held: the patient is walking</source>
   <translation>%1, alarma retenida: el paciente camina</translation>
  </message>
  <message>
   <source>%1 held: the pulse contradicts the ECG</source>
   <translation>%1, alarma retenida: el pulso contradice el ECG</translation>
  </message>
  <message>
   <source>%1 in the ECG, but pulse %2 in %3</source>
   <translation>%1 en el ECG, pero pulso de %2 en %3</translation>
  </message>
  <message>
   <source>%1 is %2; the high limit is %3</source>
   <translation>%1 de %2; el límite superior es %3</translation>
  </message>
  <message>
   <source>%1 is %2; the low limit is %3</source>
   <translation>%1 de %2; el límite inferior es %3</translation>
  </message>
  <message>
   <source>%1 is just above the high limit of %3</source>
   <translation>%1 justo por encima del límite superior de %3</translation>
  </message>
  <message>
   <source>%1 is just below the low limit of %3</source>
   <translation>%1 justo por debajo del límite inferior de %3</translation>
  </message>
  <message>
   <source>%1 is too uncertain to show and may be above %2: take a cuff reading</source>
   <translation>%1 es demasiado incierta y puede ser mayor de %2: mida con el manguito</translation>
  </message>
  <message>
   <source>%1 is too uncertain to show and may be below %2: take a cuff reading</source>
   <translation>%1 es demasiado incierta y puede ser menor de %2: mida con el manguito</translation>
  </message>
  <message>
   <source>%1 reads systolic %2, mean %3. %4 reads %5, %6: check with the arm cuff</source>
   <translation>%1 mide sistólica %2, media %3. %4 mide %5, %6: compruebe con el manguito de brazo</translation>
  </message>
  <message>
   <source>%1 was %2 when its signal was lost; the high limit is %3</source>
   <translation>%1 de %2 al perderse la señal; el límite superior es %3</translation>
  </message>
  <message>
   <source>%1 was %2 when its signal was lost; the low limit is %3</source>
   <translation>%1 de %2 al perderse la señal; el límite inferior es %3</translation>
  </message>
  <message>
   <source>%1 was just past its limit of %3 when its signal was lost</source>
   <translation>%1 rebasaba por poco su límite de %3 al perderse la señal</translation>
  </message>
  <message>
   <source>%1 was past its limit when its signal was lost: check the patient</source>
   <translation>%1 estaba fuera de límites al perderse la señal: revise al paciente</translation>
  </message>
  <message>
   <source>%1 went suddenly from %2 to %3</source>
   <translation>%1 pasó de repente de %2 a %3</translation>
  </message>
  <message>
   <source>%1: %2 changed from %3 to %4</source>
   <translation>%1: %2 cambió de %3 a %4</translation>
  </message>
  <message>
   <source>A cuff reading was due before the monitor restarted</source>
   <translation>Había una lectura pendiente antes de reiniciarse el monitor</translation>
  </message>
  <message>
   <source>A new calibration of the tonometer was asked for</source>
   <translation>Se solicitó una nueva calibración del tonómetro</translation>
  </message>
  <message>
   <source>Acknowledged: %1</source>
   <translation>Confirmó: %1</translation>
  </message>
  <message>
   <source>Admitted the patient</source>
   <translation>Ingresó al paciente</translation>
  </message>
  <message>
   <source>Alarm events that never reached this station: %1. See the bed's own log</source>
   <translation>Eventos de alarma que nunca llegaron a esta central: %1. Vea el registro de la cama</translation>
  </message>
  <message>
   <source>Alarm volume</source>
   <translation>Volumen de alarma</translation>
  </message>
  <message>
   <source>Alarms cannot be heard: %1</source>
   <translation>Las alarmas no se oyen: %1</translation>
  </message>
  <message>
   <source>An unanswered alarm could not be sent to %1.</source>
   <translation>No se pudo enviar a %1 una alarma sin atender.</translation>
  </message>
  <message>
   <source>Another monitor also calls itself bed %1</source>
   <translation>Otro monitor también se identifica como cama %1</translation>
  </message>
  <message>
   <source>Apnea</source>
   <translation>Apnea</translation>
  </message>
  <message>
   <source>Apnea alarm</source>
   <translation>Alarma de apnea</translation>
  </message>
  <message>
   <source>Apnea delay</source>
   <translation>Retardo de apnea</translation>
  </message>
  <message>
   <source>Arterial diastolic</source>
   <translation>Diastólica invasiva</translation>
  </message>
  <message>
   <source>Arterial mean</source>
   <translation>Media invasiva</translation>
  </message>
  <message>
   <source>Arterial systolic</source>
   <translation>Sistólica invasiva</translation>
  </message>
  <message>
   <source>Asked the finger cuff to calibrate</source>
   <translation>Pidió calibrar el manguito de dedo</translation>
  </message>
  <message>
   <source>Asked the tonometer to calibrate</source>
   <translation>Pidió calibrar el tonómetro</translation>
  </message>
  <message>
   <source>Asystole</source>
   <translation>Asistolia</translation>
  </message>
  <message>
   <source>At another monitor that calls itself bed %1. Room: %2</source>
   <translation>En otro monitor que se identifica como cama %1. Habitación: %2</translation>
  </message>
  <message>
   <source>At another monitor that calls itself bed %1. Room: %2. Patient: %3</source>
   <translation>En otro monitor que se identifica como cama %1. Habitación: %2. Paciente: %3</translation>
  </message>
  <message>
   <source>Automatic</source>
   <translation>Automática</translation>
  </message>
  <message>
   <source>Battery low</source>
   <translation>Batería baja</translation>
  </message>
  <message>
   <source>Bradycardia limit</source>
   <translation>Límite de bradicardia</translation>
  </message>
  <message>
   <source>Calibration needed</source>
   <translation>Falta calibrar</translation>
  </message>
  <message>
   <source>Cancelled</source>
   <translation>Cancelada</translation>
  </message>
  <message>
   <source>Cancelled the arm raise</source>
   <translation>Canceló la elevación del brazo</translation>
  </message>
  <message>
   <source>Cancelled the posture calibration</source>
   <translation>Canceló la calibración postural</translation>
  </message>
  <message>
   <source>Cancelled: the posture calibration is unchanged</source>
   <translation>Cancelada: la calibración postural no cambia</translation>
  </message>
  <message>
   <source>Check electrodes</source>
   <translation>Revisar electrodos</translation>
  </message>
  <message>
   <source>Check the tonometer</source>
   <translation>Revisar tonómetro</translation>
  </message>
  <message>
   <source>Chose the source of pressure: %1</source>
   <translation>Eligió la fuente de presión: %1</translation>
  </message>
  <message>
   <source>Continuous diastolic</source>
   <translation>Diastólica continua</translation>
  </message>
  <message>
   <source>Continuous mean</source>
   <translation>Media continua</translation>
  </message>
  <message>
   <source>Continuous systolic</source>
   <translation>Sistólica continua</translation>
  </message>
  <message>
   <source>Convulsion</source>
   <translation>Convulsión</translation>
  </message>
  <message>
   <source>Convulsion alarm</source>
   <translation>Alarma de convulsión</translation>
  </message>
  <message>
   <source>Corrected the patient's details</source>
   <translation>Corrigió los datos del paciente</translation>
  </message>
  <message>
   <source>Cuff diastolic</source>
   <translation>Diastólica del manguito</translation>
  </message>
  <message>
   <source>Cuff fault</source>
   <translation>Fallo del manguito</translation>
  </message>
  <message>
   <source>Cuff mean</source>
   <translation>Media del manguito</translation>
  </message>
  <message>
   <source>Cuff systolic</source>
   <translation>Sistólica del manguito</translation>
  </message>
  <message>
   <source>Days for which stays are kept</source>
   <translation>Días que se conservan las estancias</translation>
  </message>
  <message>
   <source>Diastolic</source>
   <translation>Diastólica</translation>
  </message>
  <message>
   <source>Diastolic formula</source>
   <translation>Fórmula diastólica</translation>
  </message>
  <message>
   <source>Diastolic high</source>
   <translation>Diastólica alta</translation>
  </message>
  <message>
   <source>Diastolic low</source>
   <translation>Diastólica baja</translation>
  </message>
  <message>
   <source>Discharged the patient</source>
   <translation>Dio de alta al paciente</translation>
  </message>
  <message>
   <source>Done: the continuous pressure has learned from the arm raise</source>
   <translation>Hecho: la presión continua se ha ajustado con la elevación del brazo</translation>
  </message>
  <message>
   <source>Done: the sensor is face down, or on the back</source>
   <translation>Hecho: el sensor está del revés o en la espalda</translation>
  </message>
  <message>
   <source>Done: the sensor is on the left of the chest</source>
   <translation>Hecho: el sensor está a la izquierda del tórax</translation>
  </message>
  <message>
   <source>Done: the sensor is on the middle of the chest</source>
   <translation>Hecho: el sensor está en el centro del tórax</translation>
  </message>
  <message>
   <source>Done: the sensor is on the right of the chest</source>
   <translation>Hecho: el sensor está a la derecha del tórax</translation>
  </message>
  <message>
   <source>Dropped the calibration</source>
   <translation>Descartó la calibración</translation>
  </message>
  <message>
   <source>Ended unseen at %1 in bed %2, for an earlier patient</source>
   <translation>Terminó sin verse a las %1 en la cama %2, con un paciente anterior</translation>
  </message>
  <message>
   <source>Ended unseen at %1 in bed %2, for an earlier patient: %3</source>
   <translation>Terminó sin verse a las %1 en la cama %2, con un paciente anterior: %3</translation>
  </message>
  <message>
   <source>Ended unseen at %1, while the bed was not heard</source>
   <translation>Terminó sin verse a las %1, sin contacto con la cama</translation>
  </message>
  <message>
   <source>Escalation failed</source>
   <translation>Fallo de escalado</translation>
  </message>
  <message>
   <source>Extreme bradycardia</source>
   <translation>Bradicardia extrema</translation>
  </message>
  <message>
   <source>Extreme tachycardia</source>
   <translation>Taquicardia extrema</translation>
  </message>
  <message>
   <source>Failed: the two poses were not standing and lying flat</source>
   <translation>Fallida: las dos posturas no fueron de pie y tumbado</translation>
  </message>
  <message>
   <source>Fall</source>
   <translation>Caída</translation>
  </message>
  <message>
   <source>Fall alarm</source>
   <translation>Alarma de caída</translation>
  </message>
  <message>
   <source>Fibrillation or flutter in the ECG, and no steady pulse</source>
   <translation>Fibrilación o aleteo en el ECG, sin pulso estable</translation>
  </message>
  <message>
   <source>Finger cuff</source>
   <translation>Manguito de dedo</translation>
  </message>
  <message>
   <source>Finger cuff fault</source>
   <translation>Fallo manguito de dedo</translation>
  </message>
  <message>
   <source>Finger cuff's closed loop</source>
   <translation>Lazo cerrado del manguito de dedo</translation>
  </message>
  <message>
   <source>First reading, once the sensors have settled</source>
   <translation>Primera lectura, al estabilizarse los sensores</translation>
  </message>
  <message>
   <source>Getting-up alarm</source>
   <translation>Alarma al levantarse</translation>
  </message>
  <message>
   <source>Heart rate</source>
   <translation>Frecuencia cardíaca</translation>
  </message>
  <message>
   <source>Heart rate allowance for walking</source>
   <translation>Margen de FC al caminar</translation>
  </message>
  <message>
   <source>Heart rate high</source>
   <translation>FC alta</translation>
  </message>
  <message>
   <source>Heart rate low</source>
   <translation>FC baja</translation>
  </message>
  <message>
   <source>Hospital link lost</source>
   <translation>Sin red del hospital</translation>
  </message>
  <message>
   <source>Immobility alarm</source>
   <translation>Alarma de inmovilidad</translation>
  </message>
  <message>
   <source>Immobility delay in minutes</source>
   <translation>Retardo de inmovilidad en minutos</translation>
  </message>
  <message>
   <source>It was asked for</source>
   <translation>Se ha solicitado</translation>
  </message>
  <message>
   <source>It was due</source>
   <translation>Estaba programada</translation>
  </message>
  <message>
   <source>It was started</source>
   <translation>Se ha iniciado</translation>
  </message>
  <message>
   <source>Lead off</source>
   <translation>Electrodo suelto</translation>
  </message>
  <message>
   <source>Loosen the strap.</source>
   <translation>Afloje la correa.</translation>
  </message>
  <message>
   <source>Lying-down alarm</source>
   <translation>Alarma al acostarse</translation>
  </message>
  <message>
   <source>Matching deflation devices</source>
   <translation>Ajuste a equipos de desinflado</translation>
  </message>
  <message>
   <source>Mean pressure</source>
   <translation>Presión media</translation>
  </message>
  <message>
   <source>Mean pressure high</source>
   <translation>Presión media alta</translation>
  </message>
  <message>
   <source>Mean pressure low</source>
   <translation>Presión media baja</translation>
  </message>
  <message>
   <source>Messages wait for the hospital's system: %1</source>
   <translation>Hay mensajes esperando al sistema del hospital: %1</translation>
  </message>
  <message>
   <source>Minutes between the finger cuff's calibrations</source>
   <translation>Minutos entre calibraciones del manguito de dedo</translation>
  </message>
  <message>
   <source>Motion sensor off</source>
   <translation>Sin sensor de movim.</translation>
  </message>
  <message>
   <source>Motion spoiled the cuff reading: keep the arm still</source>
   <translation>El movimiento alteró la lectura: mantenga el brazo quieto</translation>
  </message>
  <message>
   <source>Move the sensor %1 mm to the left.</source>
   <translation>Mueva el sensor %1 mm a la izquierda.</translation>
  </message>
  <message>
   <source>Move the sensor %1 mm to the right.</source>
   <translation>Mueva el sensor %1 mm a la derecha.</translation>
  </message>
  <message>
   <source>Move the sensor toward the elbow.</source>
   <translation>Mueva el sensor hacia el codo.</translation>
  </message>
  <message>
   <source>Move the sensor toward the hand.</source>
   <translation>Mueva el sensor hacia la mano.</translation>
  </message>
  <message>
   <source>NEWS2: SpO2 scale 2</source>
   <translation>NEWS2: escala 2 de SpO2</translation>
  </message>
  <message>
   <source>NEWS2: alert</source>
   <translation>NEWS2: alerta</translation>
  </message>
  <message>
   <source>NEWS2: on oxygen</source>
   <translation>NEWS2: con oxígeno</translation>
  </message>
  <message>
   <source>No ECG signal and no pulse: check the patient, then the leads</source>
   <translation>Sin señal de ECG ni pulso: revise al paciente y luego los electrodos</translation>
  </message>
  <message>
   <source>No ECG signal in %1: check the electrodes</source>
   <translation>Sin señal de ECG en %1: revise los electrodos</translation>
  </message>
  <message>
   <source>No ECG signal: check the leads</source>
   <translation>Sin señal de ECG: revise los electrodos</translation>
  </message>
  <message>
   <source>No alarm sound</source>
   <translation>Alarmas sin sonido</translation>
  </message>
  <message>
   <source>No beat in the ECG, and no steady pulse</source>
   <translation>Sin latidos en el ECG y sin pulso estable</translation>
  </message>
  <message>
   <source>No bed is heard. %1</source>
   <translation>No se recibe ninguna cama. %1</translation>
  </message>
  <message>
   <source>No breath for %1</source>
   <translation>Sin respiración desde hace %1</translation>
  </message>
  <message>
   <source>No breathing signal, and no ECG signal in %1: check the electrodes</source>
   <translation>Sin señal respiratoria ni de ECG en %1: revise los electrodos</translation>
  </message>
  <message>
   <source>No breathing signal, so no apnea alarm: check the chest electrodes</source>
   <translation>Sin señal respiratoria no hay alarma de apnea: revise los electrodos del tórax</translation>
  </message>
  <message>
   <source>No clear pulses were found in the cuff</source>
   <translation>No se hallaron pulsos claros en el manguito</translation>
  </message>
  <message>
   <source>No pulse</source>
   <translation>Sin pulso</translation>
  </message>
  <message>
   <source>No pulse signal and no heart rate: check the patient, then the probe</source>
   <translation>Sin señal de pulso ni frecuencia cardíaca: revise al paciente y luego el sensor</translation>
  </message>
  <message>
   <source>No sensor</source>
   <translation>Sin sensor</translation>
  </message>
  <message>
   <source>No sensor is paired, so nothing is monitored</source>
   <translation>No hay sensores vinculados: no se monitoriza nada</translation>
  </message>
  <message>
   <source>No signal from %1. %2</source>
   <translation>Sin señal de %1. %2</translation>
  </message>
  <message>
   <source>No signal from a motion sensor: a fall may be missed</source>
   <translation>Sin señal de un sensor de movimiento: una caída puede pasar inadvertida</translation>
  </message>
  <message>
   <source>No signal from the arterial line</source>
   <translation>Sin señal de la vía arterial</translation>
  </message>
  <message>
   <source>No signal from the pulse probe</source>
   <translation>Sin señal del sensor de pulso</translation>
  </message>
  <message>
   <source>No signal from the temperature probe</source>
   <translation>Sin señal de la sonda de temperatura</translation>
  </message>
  <message>
   <source>No signal is arriving</source>
   <translation>No llega ninguna señal</translation>
  </message>
  <message>
   <source>No signal is good enough for a heart rate: check the patient</source>
   <translation>Ninguna señal permite medir la frecuencia cardíaca: revise al paciente</translation>
  </message>
  <message>
   <source>No station is listening: alarms sound only here</source>
   <translation>Ninguna central escucha: las alarmas solo suenan aquí</translation>
  </message>
  <message>
   <source>No turn for %1 h %2 min: risk of pressure sores</source>
   <translation>%1 h %2 min sin cambio postural: riesgo de úlceras por presión</translation>
  </message>
  <message>
   <source>No usable optical pulse: SYS is from the cuff alone</source>
   <translation>Sin pulso óptico útil: la SIS procede solo del manguito</translation>
  </message>
  <message>
   <source>No ward network: alarms sound only here</source>
   <translation>Sin red de planta: las alarmas solo suenan aquí</translation>
  </message>
  <message>
   <source>Not recording</source>
   <translation>Sin registro</translation>
  </message>
  <message>
   <source>Not started: there is no chest sensor</source>
   <translation>No iniciada: no hay sensor torácico</translation>
  </message>
  <message>
   <source>Not turned</source>
   <translation>Sin cambio postural</translation>
  </message>
  <message>
   <source>Nothing is heard from the bed</source>
   <translation>No se recibe nada de la cama</translation>
  </message>
  <message>
   <source>Nothing was learned: the pulse was unclear or did not respond</source>
   <translation>Sin ajuste: el pulso no era claro o no respondió</translation>
  </message>
  <message>
   <source>Nurse call</source>
   <translation>Llamada</translation>
  </message>
  <message>
   <source>Opened the voice line from %1</source>
   <translation>Abrió la línea de voz desde %1</translation>
  </message>
  <message>
   <source>Paired %1</source>
   <translation>Vinculó %1</translation>
  </message>
  <message>
   <source>Part of what waited for the disk was lost</source>
   <translation>Se perdió parte de lo que esperaba para guardarse</translation>
  </message>
  <message>
   <source>Patient got up</source>
   <translation>Paciente levantado</translation>
  </message>
  <message>
   <source>Patient lay down</source>
   <translation>Paciente acostado</translation>
  </message>
  <message>
   <source>Paused the alarm sound</source>
   <translation>Pausó el sonido de alarma</translation>
  </message>
  <message>
   <source>Poor signal</source>
   <translation>Señal deficiente</translation>
  </message>
  <message>
   <source>Pressure allowance for walking</source>
   <translation>Margen de presión al caminar</translation>
  </message>
  <message>
   <source>Pressure has moved 10 % since the last cuff reading</source>
   <translation>La presión ha variado un 10 % desde la última lectura</translation>
  </message>
  <message>
   <source>Pressure or pulse changed suddenly</source>
   <translation>La presión o el pulso cambió de repente</translation>
  </message>
  <message>
   <source>Pressure or pulse is a quarter from the last calibration</source>
   <translation>La presión o el pulso difiere en un cuarto de la última calibración</translation>
  </message>
  <message>
   <source>Pressures disagree</source>
   <translation>Presiones discordantes</translation>
  </message>
  <message>
   <source>Probe off</source>
   <translation>Sensor suelto</translation>
  </message>
  <message>
   <source>Pulse rate</source>
   <translation>Frecuencia del pulso</translation>
  </message>
  <message>
   <source>Pulse timing</source>
   <translation>Tiempo de pulso</translation>
  </message>
  <message>
   <source>Pulse timing has moved 10 % since the last cuff reading</source>
   <translation>El tiempo de pulso ha variado un 10 % desde la última lectura</translation>
  </message>
  <message>
   <source>Respiration</source>
   <translation>Frecuencia respiratoria</translation>
  </message>
  <message>
   <source>Respiration high</source>
   <translation>FR alta</translation>
  </message>
  <message>
   <source>Respiration low</source>
   <translation>FR baja</translation>
  </message>
  <message>
   <source>Resumed the alarm sound</source>
   <translation>Reanudó el sonido de alarma</translation>
  </message>
  <message>
   <source>Routine reading, 4 hours after the last</source>
   <translation>Lectura de rutina, 4 horas tras la última</translation>
  </message>
  <message>
   <source>Sensor link lost</source>
   <translation>Sensor sin conexión</translation>
  </message>
  <message>
   <source>Someone has changed these limits meanwhile</source>
   <translation>Alguien ha cambiado estos límites entretanto</translation>
  </message>
  <message>
   <source>SpO2</source>
   <translation>SpO2</translation>
  </message>
  <message>
   <source>SpO2 low</source>
   <translation>SpO2 baja</translation>
  </message>
  <message>
   <source>SpO₂</source>
   <translation>SpO₂</translation>
  </message>
  <message>
   <source>Started at the bedside</source>
   <translation>Iniciado a pie de cama</translation>
  </message>
  <message>
   <source>Started the arm raise</source>
   <translation>Inició la elevación del brazo</translation>
  </message>
  <message>
   <source>Started the cuff</source>
   <translation>Inició el manguito</translation>
  </message>
  <message>
   <source>Started the finger cuff</source>
   <translation>Inició el manguito de dedo</translation>
  </message>
  <message>
   <source>Started the posture calibration</source>
   <translation>Inició la calibración postural</translation>
  </message>
  <message>
   <source>Still no beat in the ECG, although a pulse goes on</source>
   <translation>Sigue sin haber latidos en el ECG, aunque hay pulso</translation>
  </message>
  <message>
   <source>Stopped the cuff</source>
   <translation>Detuvo el manguito</translation>
  </message>
  <message>
   <source>Stopped the finger cuff</source>
   <translation>Detuvo el manguito de dedo</translation>
  </message>
  <message>
   <source>Stopped: the arm was not held still in the position</source>
   <translation>Detenida: el brazo no se mantuvo quieto en la posición</translation>
  </message>
  <message>
   <source>Stopped: the cuff is inflating</source>
   <translation>Detenida: el manguito se está inflando</translation>
  </message>
  <message>
   <source>Stopped: the patient did not keep still</source>
   <translation>Detenida: el paciente no se quedó quieto</translation>
  </message>
  <message>
   <source>Stopped: the pose was not confirmed</source>
   <translation>Detenida: no se confirmó la postura</translation>
  </message>
  <message>
   <source>Stopped: there is no signal from the arm's sensors</source>
   <translation>Detenida: sin señal de los sensores del brazo</translation>
  </message>
  <message>
   <source>Stopped: there is no signal from the chest sensor</source>
   <translation>Detenida: sin señal del sensor torácico</translation>
  </message>
  <message>
   <source>Strong, rhythmic shaking that goes on, as in a seizure</source>
   <translation>Sacudidas fuertes, rítmicas y sostenidas, como en una crisis convulsiva</translation>
  </message>
  <message>
   <source>Systolic</source>
   <translation>Sistólica</translation>
  </message>
  <message>
   <source>Systolic high</source>
   <translation>Sistólica alta</translation>
  </message>
  <message>
   <source>Systolic low</source>
   <translation>Sistólica baja</translation>
  </message>
  <message>
   <source>Tachycardia limit</source>
   <translation>Límite de taquicardia</translation>
  </message>
  <message>
   <source>Temperature</source>
   <translation>Temperatura</translation>
  </message>
  <message>
   <source>Temperature high</source>
   <translation>Temperatura alta</translation>
  </message>
  <message>
   <source>Temperature low</source>
   <translation>Temperatura baja</translation>
  </message>
  <message>
   <source>The ECG still shows fibrillation, although a pulse goes on</source>
   <translation>El ECG sigue mostrando fibrilación, aunque hay pulso</translation>
  </message>
  <message>
   <source>The alarm is no longer there</source>
   <translation>La alarma ya no existe</translation>
  </message>
  <message>
   <source>The arm was raised, so this reading may be too low</source>
   <translation>El brazo estaba elevado: la lectura puede ser demasiado baja</translation>
  </message>
  <message>
   <source>The battery of %1 is at %2</source>
   <translation>La batería de %1 está al %2</translation>
  </message>
  <message>
   <source>The bed does not understand this command</source>
   <translation>La cama no entiende esta orden</translation>
  </message>
  <message>
   <source>The bed has lost its connection</source>
   <translation>La cama ha perdido la conexión</translation>
  </message>
  <message>
   <source>The bed has no cuff</source>
   <translation>La cama no tiene manguito</translation>
  </message>
  <message>
   <source>The bed has no cuff that it can inflate</source>
   <translation>La cama no tiene un manguito que pueda inflar</translation>
  </message>
  <message>
   <source>The bed has restarted or has another patient, so nothing was sent</source>
   <translation>La cama se reinició o tiene otro paciente: no se envió nada</translation>
  </message>
  <message>
   <source>The bed is no longer expected</source>
   <translation>Ya no se espera esta cama</translation>
  </message>
  <message>
   <source>The bed is not heard, so nothing was sent</source>
   <translation>Sin contacto con la cama: no se envió nada</translation>
  </message>
  <message>
   <source>The bed is not monitoring</source>
   <translation>La cama no está monitorizando</translation>
  </message>
  <message>
   <source>The bed is too busy</source>
   <translation>La cama está sobrecargada</translation>
  </message>
  <message>
   <source>The bed's monitor was stopped</source>
   <translation>Se detuvo el monitor de la cama</translation>
  </message>
  <message>
   <source>The bed's past alarms are not arriving</source>
   <translation>No llegan las alarmas anteriores de la cama</translation>
  </message>
  <message>
   <source>The broker had kept this command, so it may be old</source>
   <translation>El bróker había retenido esta orden, así que puede ser antigua</translation>
  </message>
  <message>
   <source>The command came too late</source>
   <translation>La orden llegó demasiado tarde</translation>
  </message>
  <message>
   <source>The command does not say who gave it</source>
   <translation>La orden no indica quién la dio</translation>
  </message>
  <message>
   <source>The command is malformed: %1</source>
   <translation>La orden está mal formada: %1</translation>
  </message>
  <message>
   <source>The continuous pressure is growing uncertain</source>
   <translation>La presión continua se vuelve incierta</translation>
  </message>
  <message>
   <source>The continuous pressure is too uncertain to show</source>
   <translation>La presión continua es demasiado incierta para mostrarla</translation>
  </message>
  <message>
   <source>The continuous pressure is too uncertain: take a cuff reading</source>
   <translation>La presión continua es demasiado incierta: mida con el manguito</translation>
  </message>
  <message>
   <source>The continuous pressure needs a cuff reading to start</source>
   <translation>La presión continua necesita una lectura del manguito para empezar</translation>
  </message>
  <message>
   <source>The cuff did not deflate</source>
   <translation>El manguito no se desinfló</translation>
  </message>
  <message>
   <source>The cuff does not empty: take it off the arm now</source>
   <translation>El manguito no se vacía: retírelo del brazo de inmediato</translation>
  </message>
  <message>
   <source>The cuff does not fill: check that it is connected and on the arm</source>
   <translation>El manguito no se llena: compruebe que está conectado y en el brazo</translation>
  </message>
  <message>
   <source>The cuff filled too fast to measure</source>
   <translation>El manguito se llenó demasiado rápido para medir</translation>
  </message>
  <message>
   <source>The cuff is measuring already</source>
   <translation>El manguito ya está midiendo</translation>
  </message>
  <message>
   <source>The cuff leaks: check the cuff and its hose</source>
   <translation>El manguito tiene una fuga: revise el manguito y su tubo</translation>
  </message>
  <message>
   <source>The cuff was not inflated above the systolic pressure</source>
   <translation>El manguito no se infló por encima de la presión sistólica</translation>
  </message>
  <message>
   <source>The cuff was released before the pressure was known</source>
   <translation>El manguito se vació antes de conocer la presión</translation>
  </message>
  <message>
   <source>The cuff was vented at its pressure limit</source>
   <translation>Se vació el manguito al llegar a su límite de presión</translation>
  </message>
  <message>
   <source>The cuff was vented at its time limit</source>
   <translation>Se vació el manguito al llegar a su límite de tiempo</translation>
  </message>
  <message>
   <source>The cuff was vented because the ECG showed no more beats</source>
   <translation>Se vació el manguito porque el ECG dejó de mostrar latidos</translation>
  </message>
  <message>
   <source>The cuff's hose is blocked: check it for a kink</source>
   <translation>El tubo del manguito está obstruido: compruebe si está acodado</translation>
  </message>
  <message>
   <source>The cuff's pressure sensor has failed: check that the cuff is empty</source>
   <translation>Falló el sensor de presión del manguito: compruebe que está vacío</translation>
  </message>
  <message>
   <source>The cuff's pressure signal was lost</source>
   <translation>Se perdió la señal de presión del manguito</translation>
  </message>
  <message>
   <source>The cycle was stopped</source>
   <translation>Se detuvo el ciclo</translation>
  </message>
  <message>
   <source>The detectors disagree. Keep the wrist still, or realign the sensor.</source>
   <translation>Los detectores discrepan. Mantenga la muñeca quieta o realinee el sensor.</translation>
  </message>
  <message>
   <source>The finger cuff cannot stop the pulse. Check its fit.</source>
   <translation>El manguito de dedo no logra ocluir el pulso. Revise su ajuste.</translation>
  </message>
  <message>
   <source>The finger cuff could not calibrate. Keep the hand still and warm.</source>
   <translation>El manguito de dedo no pudo calibrarse. Mantenga la mano quieta y caliente.</translation>
  </message>
  <message>
   <source>The finger cuff does not empty. Take it off the finger now.</source>
   <translation>El manguito de dedo no se vacía. Retírelo del dedo de inmediato.</translation>
  </message>
  <message>
   <source>The finger cuff does not fill. Check its hoses for a leak.</source>
   <translation>El manguito de dedo no se llena. Busque fugas en sus tubos.</translation>
  </message>
  <message>
   <source>The finger cuff finds no pulse. Check the finger, and the patient.</source>
   <translation>El manguito de dedo no detecta pulso. Revise el dedo y al paciente.</translation>
  </message>
  <message>
   <source>The finger cuff needs the channels FINGER_CUFF and FINGER_SLEEVE.</source>
   <translation>El manguito de dedo necesita los canales FINGER_CUFF y FINGER_SLEEVE.</translation>
  </message>
  <message>
   <source>The finger cuff sends no signal.</source>
   <translation>El manguito de dedo no envía señal.</translation>
  </message>
  <message>
   <source>The finger cuff went above %1 and was emptied.</source>
   <translation>El manguito de dedo superó %1 y se vació.</translation>
  </message>
  <message>
   <source>The finger cuff's calibration took too long. Keep the hand still.</source>
   <translation>La calibración del manguito de dedo tardó demasiado. Mantenga la mano quieta.</translation>
  </message>
  <message>
   <source>The finger has rested</source>
   <translation>El dedo ha descansado</translation>
  </message>
  <message>
   <source>The finger sensor has been in use for a week. Stop it, replace it and start it again.</source>
   <translation>El sensor de dedo lleva una semana en uso. Deténgalo, cámbielo y vuelva a iniciarlo.</translation>
  </message>
  <message>
   <source>The hospital's system rejected a message (%1)</source>
   <translation>El sistema del hospital rechazó un mensaje (%1)</translation>
  </message>
  <message>
   <source>The last cuff reading is 4 hours old</source>
   <translation>La última lectura del manguito es de hace 4 horas</translation>
  </message>
  <message>
   <source>The last cycle gave no reading</source>
   <translation>El último ciclo no dio lectura</translation>
  </message>
  <message>
   <source>The last try failed</source>
   <translation>Falló el último intento</translation>
  </message>
  <message>
   <source>The monitor restarted after a gap of %1</source>
   <translation>El monitor se reinició tras una interrupción de %1</translation>
  </message>
  <message>
   <source>The monitor restarted after a long or unknown time, so the calibration was dropped</source>
   <translation>El monitor se reinició tras un tiempo largo o desconocido, y se descartó la calibración</translation>
  </message>
  <message>
   <source>The monitor was shut down</source>
   <translation>Se apagó el monitor</translation>
  </message>
  <message>
   <source>The optical pulse did not fade under the cuff: SYS is from the cuff alone</source>
   <translation>El pulso óptico no desapareció con el manguito: la SIS procede solo del manguito</translation>
  </message>
  <message>
   <source>The outbox is full, and the oldest alarms are dropped</source>
   <translation>La bandeja de salida está llena y se descartan las alarmas más antiguas</translation>
  </message>
  <message>
   <source>The outbox is full, and the oldest vital signs are dropped</source>
   <translation>La bandeja de salida está llena y se descartan las constantes más antiguas</translation>
  </message>
  <message>
   <source>The patient has changed, or the monitor has restarted</source>
   <translation>Ha cambiado el paciente o se ha reiniciado el monitor</translation>
  </message>
  <message>
   <source>The patient has fallen</source>
   <translation>El paciente se ha caído</translation>
  </message>
  <message>
   <source>The patient has lain down</source>
   <translation>El paciente se ha acostado</translation>
  </message>
  <message>
   <source>The patient has sat or stood up</source>
   <translation>El paciente se ha sentado o levantado</translation>
  </message>
  <message>
   <source>The patient is calling</source>
   <translation>El paciente llama</translation>
  </message>
  <message>
   <source>The patient is still down %1 after a fall</source>
   <translation>El paciente sigue en el suelo %1 después de caer</translation>
  </message>
  <message>
   <source>The patient walks, but no breath shows: check the chest electrodes</source>
   <translation>El paciente camina, pero no se detecta respiración: revise los electrodos del tórax</translation>
  </message>
  <message>
   <source>The pulse has stopped</source>
   <translation>El pulso ha cesado</translation>
  </message>
  <message>
   <source>The pulses in the cuff gave no plausible pressure</source>
   <translation>Los pulsos del manguito no dieron una presión verosímil</translation>
  </message>
  <message>
   <source>The signal was lost</source>
   <translation>Se perdió la señal</translation>
  </message>
  <message>
   <source>The sleeve has reached the end of its range</source>
   <translation>La funda ha llegado al final de su rango</translation>
  </message>
  <message>
   <source>The source failed: %1</source>
   <translation>Falló la fuente: %1</translation>
  </message>
  <message>
   <source>The station's history is not being saved: %1</source>
   <translation>No se guarda el historial de la central: %1</translation>
  </message>
  <message>
   <source>The stay cannot be saved: %1</source>
   <translation>No se puede guardar la estancia: %1</translation>
  </message>
  <message>
   <source>The stay cannot be saved: the disk does not answer</source>
   <translation>No se puede guardar la estancia: el disco no responde</translation>
  </message>
  <message>
   <source>The stay's file was lost, and this one goes on from here</source>
   <translation>Se perdió el archivo de la estancia; este continúa desde aquí</translation>
  </message>
  <message>
   <source>The tonometer finds no pulse. Check the patient, then put it over the artery.</source>
   <translation>El tonómetro no detecta pulso. Revise al paciente y colóquelo sobre la arteria.</translation>
  </message>
  <message>
   <source>The tonometer has been off the wrist</source>
   <translation>El tonómetro ha estado fuera de la muñeca</translation>
  </message>
  <message>
   <source>The tonometer has no calibration</source>
   <translation>El tonómetro no está calibrado</translation>
  </message>
  <message>
   <source>The tonometer has slipped since its calibration</source>
   <translation>El tonómetro se ha desplazado desde su calibración</translation>
  </message>
  <message>
   <source>The tonometer is off the wrist. Put it on and tighten the strap.</source>
   <translation>El tonómetro no está en la muñeca. Colóquelo y apriete la correa.</translation>
  </message>
  <message>
   <source>The tonometer sends no signal.</source>
   <translation>El tonómetro no envía señal.</translation>
  </message>
  <message>
   <source>The tonometer's calibration is more than two hours old</source>
   <translation>La calibración del tonómetro tiene más de dos horas</translation>
  </message>
  <message>
   <source>The tonometer's detectors no longer agree</source>
   <translation>Los detectores del tonómetro ya no coinciden</translation>
  </message>
  <message>
   <source>The tonometer's pulse has changed its shape</source>
   <translation>El pulso del tonómetro ha cambiado de forma</translation>
  </message>
  <message>
   <source>The tonometer's strap has changed since its calibration</source>
   <translation>La correa del tonómetro ha cambiado desde su calibración</translation>
  </message>
  <message>
   <source>The ward has more than %1 beds, and the rest are not shown</source>
   <translation>La planta tiene más de %1 camas y las demás no se muestran</translation>
  </message>
  <message>
   <source>The ward's alarm history is not being stored: %1</source>
   <translation>No se guarda el historial de alarmas de la planta: %1</translation>
  </message>
  <message>
   <source>The wrist was not steady during the last cuff reading</source>
   <translation>La muñeca no estuvo quieta en la última lectura del manguito</translation>
  </message>
  <message>
   <source>These limits are out of order or out of range</source>
   <translation>Estos límites están desordenados o fuera de rango</translation>
  </message>
  <message>
   <source>This command has come before</source>
   <translation>Esta orden ya había llegado</translation>
  </message>
  <message>
   <source>Tighten the strap.</source>
   <translation>Apriete la correa.</translation>
  </message>
  <message>
   <source>Tonometer</source>
   <translation>Tonómetro</translation>
  </message>
  <message>
   <source>Turn the sensor %1° anticlockwise.</source>
   <translation>Gire el sensor %1° en sentido antihorario.</translation>
  </message>
  <message>
   <source>Turn the sensor %1° clockwise.</source>
   <translation>Gire el sensor %1° en sentido horario.</translation>
  </message>
  <message>
   <source>Two monitors use this bed's name, and only one is shown</source>
   <translation>Dos monitores usan el nombre de esta cama y solo se muestra uno</translation>
  </message>
  <message>
   <source>Typed a cuff reading of %1 over %2</source>
   <translation>Introdujo una lectura de %1 sobre %2</translation>
  </message>
  <message>
   <source>Unknown alarm</source>
   <translation>Alarma desconocida</translation>
  </message>
  <message>
   <source>Unpaired %1</source>
   <translation>Desvinculó %1</translation>
  </message>
  <message>
   <source>Ventricular beats at %1, and no steady pulse</source>
   <translation>Latidos ventriculares a %1, sin pulso estable</translation>
  </message>
  <message>
   <source>Ventricular beats at %1; pulse %2 in %3</source>
   <translation>Latidos ventriculares a %1; pulso de %2 en %3</translation>
  </message>
  <message>
   <source>Ventricular fibrillation</source>
   <translation>Fibrilación ventricular</translation>
  </message>
  <message>
   <source>Ventricular tachycardia</source>
   <translation>Taquicardia ventricular</translation>
  </message>
  <message>
   <source>Ventricular tachycardia limit</source>
   <translation>Límite de taquicardia ventricular</translation>
  </message>
  <message>
   <source>Voice line busy: the bed is talking with %1</source>
   <translation>Línea ocupada: la cama habla con %1</translation>
  </message>
  <message>
   <source>Voice line closed at the bed</source>
   <translation>Línea cerrada en la cama</translation>
  </message>
  <message>
   <source>Voice line closed at the station</source>
   <translation>Línea cerrada en la central</translation>
  </message>
  <message>
   <source>Voice line closed: the call reached its time limit</source>
   <translation>Línea cerrada: se agotó el tiempo de la llamada</translation>
  </message>
  <message>
   <source>Voice line closed: the other end has gone</source>
   <translation>Línea cerrada: se perdió el otro extremo</translation>
  </message>
  <message>
   <source>Voice line closed: the patient has changed</source>
   <translation>Línea cerrada: ha cambiado el paciente</translation>
  </message>
  <message>
   <source>Voice line closed: the station had stopped talking</source>
   <translation>Línea cerrada: la central dejó de hablar</translation>
  </message>
  <message>
   <source>Voice line closed: the ward link is down</source>
   <translation>Línea cerrada: sin red de planta</translation>
  </message>
  <message>
   <source>Voice line not opened: the bed does not answer</source>
   <translation>Línea no abierta: la cama no responde</translation>
  </message>
  <message>
   <source>Waiting messages cannot be saved, and a restart would lose them</source>
   <translation>Los mensajes en espera no se pueden guardar y se perderían al reiniciar</translation>
  </message>
  <message>
   <source>Ward link lost</source>
   <translation>Sin red de planta</translation>
  </message>
  <message>
   <source>What the bed sends cannot be read: %1</source>
   <translation>No se puede leer lo que envía la cama: %1</translation>
  </message>
  <message>
   <source>adaptation</source>
   <translation>adaptación</translation>
  </message>
  <message>
   <source>by heart rate</source>
   <translation>según la FC</translation>
  </message>
  <message>
   <source>for ever</source>
   <translation>siempre</translation>
  </message>
  <message>
   <source>geometric</source>
   <translation>geométrica</translation>
  </message>
  <message>
   <source>inner delay</source>
   <translation>retardo interno</translation>
  </message>
  <message>
   <source>inner high limit</source>
   <translation>límite superior interno</translation>
  </message>
  <message>
   <source>inner low limit</source>
   <translation>límite inferior interno</translation>
  </message>
  <message>
   <source>it closed the connection</source>
   <translation>cerró la conexión</translation>
  </message>
  <message>
   <source>it does not answer</source>
   <translation>no responde</translation>
  </message>
  <message>
   <source>it refuses the connection</source>
   <translation>rechaza la conexión</translation>
  </message>
  <message>
   <source>its name is not known</source>
   <translation>su nombre es desconocido</translation>
  </message>
  <message>
   <source>its reply is not an acknowledgement of the message</source>
   <translation>su respuesta no es un acuse del mensaje</translation>
  </message>
  <message>
   <source>no</source>
   <translation>no</translation>
  </message>
  <message>
   <source>not entered</source>
   <translation>sin indicar</translation>
  </message>
  <message>
   <source>not known</source>
   <translation>se desconoce</translation>
  </message>
  <message>
   <source>off</source>
   <translation>no</translation>
  </message>
  <message>
   <source>on</source>
   <translation>sí</translation>
  </message>
  <message>
   <source>outer delay</source>
   <translation>retardo externo</translation>
  </message>
  <message>
   <source>outer high limit</source>
   <translation>límite superior externo</translation>
  </message>
  <message>
   <source>outer low limit</source>
   <translation>límite inferior externo</translation>
  </message>
  <message>
   <source>the network failed</source>
   <translation>falló la red</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>sí</translation>
  </message>
 </context>
 <context>
  <name>Messages</name>
  <message>
   <source>"%1" is not a date and time like 2024-01-31 14:30:00.</source>
   <translation>«%1» no es una fecha y hora como 2024-01-31 14:30:00.</translation>
  </message>
  <message>
   <source>"%1" is not a time. Give seconds or h:mm:ss from the start, or a date and time like 2024-01-31 14:30:00.</source>
   <translation>«%1» no es un tiempo. Indique segundos o h:mm:ss desde el inicio, o una fecha y hora como 2024-01-31 14:30:00.</translation>
  </message>
  <message>
   <source>%1 cannot be opened as a scanner's serial port.</source>
   <translation>No se puede abrir %1 como puerto serie de un lector.</translation>
  </message>
  <message>
   <source>%1 cannot be opened as a serial port: %2.</source>
   <translation>No se puede abrir %1 como puerto serie: %2.</translation>
  </message>
  <message>
   <source>%1 cannot be started: %2</source>
   <translation>No se puede iniciar %1: %2</translation>
  </message>
  <message>
   <source>%1 has another badge. Use another name, or remove that badge first.</source>
   <translation>%1 tiene otra tarjeta. Use otro nombre o quite antes esa tarjeta.</translation>
  </message>
  <message>
   <source>%1 has no PIN and would be locked out. Add the same name and badge again, with a PIN.</source>
   <translation>%1 no tiene PIN y quedaría sin acceso. Añada de nuevo el mismo nombre y tarjeta, con PIN.</translation>
  </message>
  <message>
   <source>%1 has no badge here.</source>
   <translation>%1 no tiene tarjeta aquí.</translation>
  </message>
  <message>
   <source>%1 is in use. Close the program that has it open.</source>
   <translation>%1 está en uso. Cierre el programa que lo tiene abierto.</translation>
  </message>
  <message>
   <source>%1 is not a serial port.</source>
   <translation>%1 no es un puerto serie.</translation>
  </message>
  <message>
   <source>%1 was unplugged. Check the cable.</source>
   <translation>Se desconectó %1. Revise el cable.</translation>
  </message>
  <message>
   <source>A PIN has %1 to %2 digits.</source>
   <translation>Un PIN tiene de %1 a %2 cifras.</translation>
  </message>
  <message>
   <source>A badge's code has at least %1 characters.</source>
   <translation>El código de una tarjeta tiene al menos %1 caracteres.</translation>
  </message>
  <message>
   <source>A bed takes at most %1 sensors. Unpair one first.</source>
   <translation>Una cama admite como máximo %1 sensores. Desvincule uno primero.</translation>
  </message>
  <message>
   <source>A drug shortens pre-ejection by 30 ms and wears off, while the pressure stays as it is.</source>
   <translation>Un fármaco acorta un tiempo la preeyección 30 ms, sin cambiar la presión.</translation>
  </message>
  <message>
   <source>A finger cuff calibrates itself, then follows a rise of 35 mmHg, a change of tone and a fall.</source>
   <translation>Un manguito de dedo se calibra y sigue +35 mmHg, un cambio de tono y un descenso.</translation>
  </message>
  <message>
   <source>A name has 1 to %1 characters.</source>
   <translation>Un nombre tiene de 1 a %1 caracteres.</translation>
  </message>
  <message>
   <source>A patient at rest, with normal vital signs.</source>
   <translation>Un paciente en reposo, con constantes normales.</translation>
  </message>
  <message>
   <source>A tonic-clonic seizure of one minute, with a fast heart and low oxygen after it.</source>
   <translation>Crisis tónico-clónica de un minuto, seguida de taquicardia e hipoxemia.</translation>
  </message>
  <message>
   <source>A tonometer is strapped on and calibrated, then follows a rise of 35 mmHg as it slips and loosens.</source>
   <translation>Un tonómetro se calibra y sigue +35 mmHg mientras se desliza y se afloja.</translation>
  </message>
  <message>
   <source>Access point %1 is not on the plan</source>
   <translation>El punto de acceso %1 no está en el plano</translation>
  </message>
  <message>
   <source>Access point %1 sends reports that cannot be read</source>
   <translation>El punto de acceso %1 envía informes ilegibles</translation>
  </message>
  <message>
   <source>Another client has connected to the broker with the same name.</source>
   <translation>Otro cliente se ha conectado al bróker con el mismo nombre.</translation>
  </message>
  <message>
   <source>Bluetooth is not answering. If this lasts, restart the Bluetooth service.</source>
   <translation>Bluetooth no responde. Si persiste, reinicie el servicio Bluetooth.</translation>
  </message>
  <message>
   <source>Bluetooth is switched off. Switch it on in the system's settings.</source>
   <translation>Bluetooth está apagado. Actívelo en los ajustes del sistema.</translation>
  </message>
  <message>
   <source>Bluetooth needs the system's D-Bus service. Start that, then Pulseward again.</source>
   <translation>Bluetooth necesita el servicio D-Bus del sistema. Inícielo y reinicie Pulseward.</translation>
  </message>
  <message>
   <source>Breathing stops for 80 seconds, and the oxygen saturation falls.</source>
   <translation>La respiración cesa 80 segundos y la saturación baja.</translation>
  </message>
  <message>
   <source>Ectopic beats, then a minute of ventricular fibrillation with no pulse.</source>
   <translation>Extrasístoles y luego un minuto de fibrilación ventricular sin pulso.</translation>
  </message>
  <message>
   <source>Four hours of dialysis: pressure falls and swings, with two dips that are treated.</source>
   <translation>Cuatro horas de diálisis: la presión baja y oscila, con dos caídas que se tratan.</translation>
  </message>
  <message>
   <source>Four hours without a turn, which the demo runs through first. Then a nurse turns the patient.</source>
   <translation>La demo avanza cuatro horas sin cambio postural. Luego giran al paciente.</translation>
  </message>
  <message>
   <source>It has sent nothing yet</source>
   <translation>Aún no ha enviado nada</translation>
  </message>
  <message>
   <source>It has stopped sending</source>
   <translation>Ha dejado de enviar</translation>
  </message>
  <message>
   <source>It is still sending old signal</source>
   <translation>Aún envía señal antigua</translation>
  </message>
  <message>
   <source>No camera was found.</source>
   <translation>No se encontró ninguna cámara.</translation>
  </message>
  <message>
   <source>No permission to use %1. Add this user to the group "%2", then log in again.</source>
   <translation>Sin permiso para usar %1. Añada este usuario al grupo «%2» y reinicie la sesión.</translation>
  </message>
  <message>
   <source>No permission to use Bluetooth. Add this user to the group "bluetooth", then log in again.</source>
   <translation>Sin permiso para usar Bluetooth. Añada este usuario al grupo «bluetooth» y reinicie la sesión.</translation>
  </message>
  <message>
   <source>No scanner is plugged in at %1.</source>
   <translation>No hay ningún lector conectado en %1.</translation>
  </message>
  <message>
   <source>No secure connection could be made to the broker at %1.</source>
   <translation>No se pudo conectar de forma segura con el bróker en %1.</translation>
  </message>
  <message>
   <source>One ECG lead comes off, then all of them, while the pulse stays good.</source>
   <translation>Se suelta una derivación del ECG y luego todas; el pulso sigue bien.</translation>
  </message>
  <message>
   <source>Pressure falls and the heart speeds up: a medium alarm, then a high one, then recovery.</source>
   <translation>Baja la presión y sube la FC: alarma media, luego alta, y recuperación.</translation>
  </message>
  <message>
   <source>Pulseward sensor</source>
   <translation>Sensor Pulseward</translation>
  </message>
  <message>
   <source>Pulseward staff badge</source>
   <translation>Tarjeta de personal Pulseward</translation>
  </message>
  <message>
   <source>That badge belongs to %1.</source>
   <translation>Esa tarjeta es de %1.</translation>
  </message>
  <message>
   <source>That picture could not be read. Try another.</source>
   <translation>No se pudo leer esa imagen. Pruebe con otra.</translation>
  </message>
  <message>
   <source>The Bluetooth link was lost. The sensor may be out of range or switched off.</source>
   <translation>Se perdió la conexión Bluetooth. El sensor puede estar fuera de alcance o apagado.</translation>
  </message>
  <message>
   <source>The Bluetooth service is not running. Check that there is an adapter, and that BlueZ is installed and started.</source>
   <translation>El servicio Bluetooth no está activo. Compruebe que hay adaptador y que BlueZ está instalado e iniciado.</translation>
  </message>
  <message>
   <source>The arm with the sensors goes up and down several times, while the pressure stays as it is.</source>
   <translation>El brazo de los sensores sube y baja varias veces, sin cambiar la presión.</translation>
  </message>
  <message>
   <source>The authority's certificate for the broker at %1 cannot be read.</source>
   <translation>No se puede leer el certificado de la autoridad para el bróker en %1.</translation>
  </message>
  <message>
   <source>The bed cannot be heard: %1.</source>
   <translation>No se puede oír a la cama: %1.</translation>
  </message>
  <message>
   <source>The bed cannot hear: %1.</source>
   <translation>La cama no puede oír: %1.</translation>
  </message>
  <message>
   <source>The broker at %1 cannot be reached.</source>
   <translation>No se puede acceder al bróker en %1.</translation>
  </message>
  <message>
   <source>The broker at %1 does not answer.</source>
   <translation>El bróker en %1 no responde.</translation>
  </message>
  <message>
   <source>The broker at %1 hung up. Check whether that port is for mqtts:// or mqtt://.</source>
   <translation>El bróker en %1 cortó la conexión. Compruebe si ese puerto es para mqtts:// o mqtt://.</translation>
  </message>
  <message>
   <source>The broker at %1 refused the connection: %2.</source>
   <translation>El bróker en %1 rechazó la conexión: %2.</translation>
  </message>
  <message>
   <source>The broker at %1 refused the login: it is wrong, revoked or missing.</source>
   <translation>El bróker en %1 rechazó las credenciales: son erróneas, están revocadas o faltan.</translation>
  </message>
  <message>
   <source>The broker does not answer.</source>
   <translation>El bróker no responde.</translation>
  </message>
  <message>
   <source>The broker does not let this login read %1.</source>
   <translation>El bróker no permite a esta cuenta leer %1.</translation>
  </message>
  <message>
   <source>The broker does not let this login write %1.</source>
   <translation>El bróker no permite a esta cuenta escribir %1.</translation>
  </message>
  <message>
   <source>The broker keeps hanging up. Another client may have the same name or login.</source>
   <translation>El bróker corta una y otra vez. Puede que otro cliente tenga el mismo nombre o cuenta.</translation>
  </message>
  <message>
   <source>The broker's name, in %1, cannot be found.</source>
   <translation>No se encuentra el nombre del bróker en %1.</translation>
  </message>
  <message>
   <source>The camera failed: %1</source>
   <translation>Fallo de la cámara: %1</translation>
  </message>
  <message>
   <source>The camera gives no picture. Another program may be using it.</source>
   <translation>La cámara no da imagen. Puede que otro programa la esté usando.</translation>
  </message>
  <message>
   <source>The certificate of the broker at %1 is for another host name.</source>
   <translation>El certificado del bróker en %1 es para otro nombre de host.</translation>
  </message>
  <message>
   <source>The certificate of the broker at %1 is not from the trusted authority, or is out of date.</source>
   <translation>El certificado del bróker en %1 no es de la autoridad de confianza o ha caducado.</translation>
  </message>
  <message>
   <source>The clock was put back, and showed %1 twice; give %2 or %3 from the start.</source>
   <translation>El reloj se atrasó y marcó %1 dos veces; indique %2 o %3 desde el inicio.</translation>
  </message>
  <message>
   <source>The connection to the broker was lost.</source>
   <translation>Se perdió la conexión con el bróker.</translation>
  </message>
  <message>
   <source>The cuff springs a leak during its first cycle, and is replaced after 4 minutes.</source>
   <translation>El manguito tiene una fuga en su primer ciclo y se cambia a los 4 minutos.</translation>
  </message>
  <message>
   <source>The device sends far more packets than any sensor. Check its address and its firmware.</source>
   <translation>El dispositivo envía muchos más paquetes que cualquier sensor. Revise su dirección y su firmware.</translation>
  </message>
  <message>
   <source>The device sends no measurements that Pulseward understands. Check the protocol in its address.</source>
   <translation>El dispositivo no envía medidas que Pulseward entienda. Revise el protocolo en su dirección.</translation>
  </message>
  <message>
   <source>The heart slows and stops. It starts again after a minute.</source>
   <translation>El corazón se enlentece y se para. Vuelve a latir tras un minuto.</translation>
  </message>
  <message>
   <source>The last badge cannot be removed. Add another first.</source>
   <translation>No se puede quitar la última tarjeta. Añada otra antes.</translation>
  </message>
  <message>
   <source>The link is closed.</source>
   <translation>La conexión está cerrada.</translation>
  </message>
  <message>
   <source>The link to the broker at %1 cannot be set up: %2</source>
   <translation>No se puede configurar la conexión con el bróker en %1: %2</translation>
  </message>
  <message>
   <source>The patient gets up, walks for three minutes, sits down and goes back to bed.</source>
   <translation>El paciente se levanta, camina tres minutos, se sienta y vuelve a la cama.</translation>
  </message>
  <message>
   <source>The patient gets up, walks, trips, and lies on the floor for a minute and a half.</source>
   <translation>El paciente se levanta, camina, tropieza y queda minuto y medio en el suelo.</translation>
  </message>
  <message>
   <source>The picture shows several codes of one kind. Show only the one that you mean.</source>
   <translation>La imagen muestra varios códigos del mismo tipo. Muestre solo el que desea.</translation>
  </message>
  <message>
   <source>The record does not say when it was made; give the time from its start.</source>
   <translation>El registro no indica cuándo se hizo; indique el tiempo desde su inicio.</translation>
  </message>
  <message>
   <source>The scanner on %1 did not end its code. Set it to 9600 baud and to send Enter.</source>
   <translation>El lector en %1 no terminó su código. Ajústelo a 9600 baudios y a enviar Intro.</translation>
  </message>
  <message>
   <source>The scanner on %1 was unplugged.</source>
   <translation>Se desconectó el lector en %1.</translation>
  </message>
  <message>
   <source>The scanner's port %1 is in use, or this user is not in the group "dialout".</source>
   <translation>El puerto %1 del lector está en uso, o este usuario no está en el grupo «dialout».</translation>
  </message>
  <message>
   <source>The screen must lock after 30 s to 1 h.</source>
   <translation>La pantalla debe bloquearse tras un tiempo de 30 s a 1 h.</translation>
  </message>
  <message>
   <source>The sensor has stopped sending. Check its battery, and that it is in place.</source>
   <translation>El sensor ha dejado de enviar. Revise su batería y su colocación.</translation>
  </message>
  <message>
   <source>The sensor is out of range or switched off, or another device is connected to it.</source>
   <translation>El sensor está fuera de alcance, apagado o conectado a otro dispositivo.</translation>
  </message>
  <message>
   <source>The sensor on %1 takes no commands. Unplug it and plug it in again.</source>
   <translation>El sensor en %1 no acepta órdenes. Desconéctelo y vuelva a conectarlo.</translation>
  </message>
  <message>
   <source>The sensor refused a request. It may need pairing in the system's Bluetooth settings.</source>
   <translation>El sensor rechazó una solicitud. Quizá deba vincularse en los ajustes Bluetooth del sistema.</translation>
  </message>
  <message>
   <source>The sensor sends nothing. Check that it is switched on and in place.</source>
   <translation>El sensor no envía nada. Compruebe que está encendido y colocado.</translation>
  </message>
  <message>
   <source>The sensor takes commands too slowly. Move it closer.</source>
   <translation>El sensor acepta órdenes con demasiada lentitud. Acérquelo.</translation>
  </message>
  <message>
   <source>The station cannot be heard: %1.</source>
   <translation>No se puede oír a la central: %1.</translation>
  </message>
  <message>
   <source>The station cannot hear: %1.</source>
   <translation>La central no puede oír: %1.</translation>
  </message>
  <message>
   <source>There is no port %1. Plug the sensor in, or check the port's name.</source>
   <translation>No existe el puerto %1. Conecte el sensor o revise el nombre del puerto.</translation>
  </message>
  <message>
   <source>There is not enough memory to store the badge.</source>
   <translation>No hay memoria suficiente para guardar la tarjeta.</translation>
  </message>
  <message>
   <source>This GS1 code has a wrong check digit, date or length. Try again.</source>
   <translation>El dígito de control, la fecha o la longitud de este código GS1 es incorrecto. Reinténtelo.</translation>
  </message>
  <message>
   <source>This code holds characters that cannot be shown.</source>
   <translation>Este código contiene caracteres que no se pueden mostrar.</translation>
  </message>
  <message>
   <source>This code is empty.</source>
   <translation>Este código está vacío.</translation>
  </message>
  <message>
   <source>This code is too long for a wristband or a badge.</source>
   <translation>Este código es demasiado largo para una pulsera o tarjeta.</translation>
  </message>
  <message>
   <source>This code is too long.</source>
   <translation>Este código es demasiado largo.</translation>
  </message>
  <message>
   <source>This code names a place.</source>
   <translation>Este código identifica un lugar.</translation>
  </message>
  <message>
   <source>This code names both a patient and a member of staff.</source>
   <translation>Este código identifica a la vez a un paciente y a un profesional.</translation>
  </message>
  <message>
   <source>This code names no patient, badge or device.</source>
   <translation>Este código no identifica paciente, tarjeta ni dispositivo.</translation>
  </message>
  <message>
   <source>This computer has no Bluetooth adapter. Plug one in.</source>
   <translation>Este equipo no tiene adaptador Bluetooth. Conecte uno.</translation>
  </message>
  <message>
   <source>This device is not a sensor that Pulseward can read. Check its address.</source>
   <translation>Pulseward no puede leer este dispositivo como sensor. Revise su dirección.</translation>
  </message>
  <message>
   <source>This device is not the Pulseward sensor that its label describes.</source>
   <translation>Este dispositivo no es el sensor Pulseward que indica su etiqueta.</translation>
  </message>
  <message>
   <source>Ventricular tachycardia: a short run with a pulse, then a faster one that loses it.</source>
   <translation>Taquicardia ventricular: una racha corta con pulso y otra más rápida sin él.</translation>
  </message>
  <message>
   <source>a demo bed has no audio devices</source>
   <translation>una cama de demo no tiene dispositivos de audio</translation>
  </message>
  <message>
   <source>a label's name must end in .png, .svg or .pdf</source>
   <translation>el nombre de una etiqueta debe terminar en .png, .svg o .pdf</translation>
  </message>
  <message>
   <source>cannot be read as a picture: %1</source>
   <translation>no se puede leer como imagen: %1</translation>
  </message>
  <message>
   <source>its microphone is off while no screen shows the call</source>
   <translation>su micrófono está apagado mientras ninguna pantalla muestre la llamada</translation>
  </message>
  <message>
   <source>its microphone is off without a chime</source>
   <translation>su micrófono está apagado sin tono de aviso</translation>
  </message>
  <message>
   <source>its sound is switched off</source>
   <translation>su sonido está desactivado</translation>
  </message>
  <message>
   <source>shows no readable QR, Data Matrix or Code 128 code</source>
   <translation>no muestra ningún código QR, Data Matrix o Code 128 legible</translation>
  </message>
  <message>
   <source>the code would not read back; choose another kind of barcode</source>
   <translation>el código no sería legible; elija otro tipo de código</translation>
  </message>
  <message>
   <source>the text does not fit this kind of barcode: %1</source>
   <translation>el texto no cabe en este tipo de código: %1</translation>
  </message>
  <message>
   <source>there is no such file</source>
   <translation>el archivo no existe</translation>
  </message>
 </context>
 <context>
  <name>Screen</name>
  <message>
   <source> or </source>
   <translation> o </translation>
  </message>
  <message>
   <source>%</source>
   <translation>%</translation>
  </message>
  <message>
   <source>%1
    Inner: %2
    Outer: %3</source>
   <translation>%1
    Interno: %2
    Externo: %3</translation>
  </message>
  <message>
   <source>%1
Slope %2</source>
   <translation>%1
Pendiente %2</translation>
  </message>
  <message>
   <source>%1   bar 1 mV</source>
   <translation>%1   barra 1 mV</translation>
  </message>
  <message>
   <source>%1   scale %2–%3</source>
   <translation>%1   escala %2–%3</translation>
  </message>
  <message>
   <source>%1  %2 %3 %4</source>
   <translation>%1  %2 %3 %4</translation>
  </message>
  <message>
   <source>%1  %2 %3 %4 (arterial)</source>
   <translation>%1  %2 %3 %4 (invasiva)</translation>
  </message>
  <message>
   <source>%1  ·  %2</source>
   <translation>%1  ·  %2</translation>
  </message>
  <message>
   <source>%1 %2 %3</source>
   <translation>%1 %2 %3</translation>
  </message>
  <message>
   <source>%1 %2 ›</source>
   <translation>%1 %2 ›</translation>
  </message>
  <message>
   <source>%1 (%2)</source>
   <translation>%1 (%2)</translation>
  </message>
  <message>
   <source>%1 (ID %2)</source>
   <translation>%1 (ID %2)</translation>
  </message>
  <message>
   <source>%1 (ended)</source>
   <translation>%1 (terminada)</translation>
  </message>
  <message>
   <source>%1 ago</source>
   <translation>hace %1</translation>
  </message>
  <message>
   <source>%1 alarms</source>
   <translation>%1 alarmas</translation>
  </message>
  <message>
   <source>%1 days</source>
   <translation>%1 días</translation>
  </message>
  <message>
   <source>%1 earlier: %2</source>
   <translation>%1 antes: %2</translation>
  </message>
  <message>
   <source>%1 for %2</source>
   <translation>%1 durante %2</translation>
  </message>
  <message>
   <source>%1 from %2</source>
   <translation>%1 desde %2</translation>
  </message>
  <message>
   <source>%1 h</source>
   <translation>%1 h</translation>
  </message>
  <message>
   <source>%1 h %2 min</source>
   <translation>%1 h %2 min</translation>
  </message>
  <message>
   <source>%1 has a badge</source>
   <translation>%1 ya tiene tarjeta</translation>
  </message>
  <message>
   <source>%1 held</source>
   <translation>%1 (retenida)</translation>
  </message>
  <message>
   <source>%1 is in this bed. Discharge them, and admit ID %2?</source>
   <translation>%1 ocupa esta cama. ¿Darle de alta e ingresar al ID %2?</translation>
  </message>
  <message>
   <source>%1 later: %2</source>
   <translation>%1 después: %2</translation>
  </message>
  <message>
   <source>%1 limits</source>
   <translation>Límites de %1</translation>
  </message>
  <message>
   <source>%1 min</source>
   <translation>%1 min</translation>
  </message>
  <message>
   <source>%1 min %2 s</source>
   <translation>%1 min %2 s</translation>
  </message>
  <message>
   <source>%1 more: touch a trace</source>
   <translation>%1 más: toque una curva</translation>
  </message>
  <message>
   <source>%1 ms</source>
   <translation>%1 ms</translation>
  </message>
  <message>
   <source>%1 must be a number, not “%2”.</source>
   <translation>%1 debe ser un número, no «%2».</translation>
  </message>
  <message>
   <source>%1 must be from %2 to %3 %4.</source>
   <translation>%1 debe estar entre %2 y %3 %4.</translation>
  </message>
  <message>
   <source>%1 of %2</source>
   <translation>%1 de %2</translation>
  </message>
  <message>
   <source>%1 of %2 ›</source>
   <translation>%1 de %2 ›</translation>
  </message>
  <message>
   <source>%1 played</source>
   <translation>Reproducido: %1</translation>
  </message>
  <message>
   <source>%1 played of %2</source>
   <translation>Reproducido: %1 de %2</translation>
  </message>
  <message>
   <source>%1 s</source>
   <translation>%1 s</translation>
  </message>
  <message>
   <source>%1 trace</source>
   <translation>Curva %1</translation>
  </message>
  <message>
   <source>%1 urgent alarms would be lost or lowered</source>
   <translation>%1 alarmas urgentes se perderían o bajarían de prioridad</translation>
  </message>
  <message>
   <source>%1 was refused: %2</source>
   <translation>Se rechazó %1: %2</translation>
  </message>
  <message>
   <source>%1 y</source>
   <translation>%1 años</translation>
  </message>
  <message>
   <source>%1 · %2</source>
   <translation>%1 · %2</translation>
  </message>
  <message>
   <source>%1 · %2 · %3</source>
   <translation>%1 · %2 · %3</translation>
  </message>
  <message>
   <source>%1 · in use</source>
   <translation>%1 · en uso</translation>
  </message>
  <message>
   <source>%1 ×%L2</source>
   <translation>%1 ×%L2</translation>
  </message>
  <message>
   <source>%1 – %2</source>
   <translation>%1 – %2</translation>
  </message>
  <message>
   <source>%1, %2</source>
   <translation>%1, %2</translation>
  </message>
  <message>
   <source>%1, %2 %3</source>
   <translation>%1, %2 %3</translation>
  </message>
  <message>
   <source>%1, arterial</source>
   <translation>%1, invasiva</translation>
  </message>
  <message>
   <source>%1, cuff</source>
   <translation>%1, PNI</translation>
  </message>
  <message>
   <source>%1, estimate</source>
   <translation>%1, estimada</translation>
  </message>
  <message>
   <source>%1, from %2 to %3</source>
   <translation>%1, de %2 a %3</translation>
  </message>
  <message>
   <source>%1, up to %2</source>
   <translation>%1, hasta %2</translation>
  </message>
  <message>
   <source>%1/%2 (%3)</source>
   <translation>%1/%2 (%3)</translation>
  </message>
  <message>
   <source>%1/%2 (%3) %4</source>
   <translation>%1/%2 (%3) %4</translation>
  </message>
  <message>
   <source>%1/min</source>
   <translation>%1/min</translation>
  </message>
  <message>
   <source>%1: %2</source>
   <translation>%1: %2</translation>
  </message>
  <message>
   <source>%1: %2 cannot be above %3.</source>
   <translation>%1: %2 no puede superar a %3.</translation>
  </message>
  <message>
   <source>%1: %2 cannot be below %3.</source>
   <translation>%1: %2 no puede ser menor que %3.</translation>
  </message>
  <message>
   <source>%1: %2 must be below %3.</source>
   <translation>%1: %2 debe ser menor que %3.</translation>
  </message>
  <message>
   <source>%1: acknowledged</source>
   <translation>%1: confirmada</translation>
  </message>
  <message>
   <source>%1: acknowledged by %2</source>
   <translation>%1: confirmada por %2</translation>
  </message>
  <message>
   <source>%1: battery %2 %</source>
   <translation>%1: batería %2 %</translation>
  </message>
  <message>
   <source>%1: earlier</source>
   <translation>%1: antes</translation>
  </message>
  <message>
   <source>%1: ended</source>
   <translation>%1: terminada</translation>
  </message>
  <message>
   <source>%1: hold ended</source>
   <translation>%1: fin de la retención</translation>
  </message>
  <message>
   <source>%1: later</source>
   <translation>%1: después</translation>
  </message>
  <message>
   <source>%1: no data</source>
   <translation>%1: sin datos</translation>
  </message>
  <message>
   <source>%1: no signal recorded</source>
   <translation>%1: sin señal registrada</translation>
  </message>
  <message>
   <source>%1: off</source>
   <translation>%1: no</translation>
  </message>
  <message>
   <source>%1: on</source>
   <translation>%1: sí</translation>
  </message>
  <message>
   <source>%1: reset</source>
   <translation>%1: restablecida</translation>
  </message>
  <message>
   <source>%1: reset by %2</source>
   <translation>%1: restablecida por %2</translation>
  </message>
  <message>
   <source>%1: show %2</source>
   <translation>%1: mostrar %2</translation>
  </message>
  <message>
   <source>%1: sounding again</source>
   <translation>%1: suena de nuevo</translation>
  </message>
  <message>
   <source>%1: that side had no limits, so it needs both.</source>
   <translation>%1: ese lado no tenía límites, así que necesita ambos.</translation>
  </message>
  <message>
   <source>%1: the bed confirmed.</source>
   <translation>%1: la cama lo confirmó.</translation>
  </message>
  <message>
   <source>%1: the bed did not answer. It may or may not have obeyed.</source>
   <translation>%1: la cama no respondió. No se sabe si obedeció.</translation>
  </message>
  <message>
   <source>%1: waiting for the bed…</source>
   <translation>%1: esperando a la cama…</translation>
  </message>
  <message>
   <source>%1: zoom in</source>
   <translation>%1: acercar</translation>
  </message>
  <message>
   <source>%1: zoom out</source>
   <translation>%1: alejar</translation>
  </message>
  <message>
   <source>%1–%2 of %3</source>
   <translation>%1–%2 de %3</translation>
  </message>
  <message>
   <source>%2 of %1</source>
   <translation>%2 de %1</translation>
  </message>
  <message>
   <source>%L1 cm</source>
   <translation>%L1 cm</translation>
  </message>
  <message>
   <source>%L1 kg</source>
   <translation>%L1 kg</translation>
  </message>
  <message>
   <source>%L1 mV</source>
   <translation>%L1 mV</translation>
  </message>
  <message>
   <source>%L1 mm/mV</source>
   <translation>%L1 mm/mV</translation>
  </message>
  <message>
   <source>%L1 mm/s</source>
   <translation>%L1 mm/s</translation>
  </message>
  <message>
   <source>%L1 s</source>
   <translation>%L1 s</translation>
  </message>
  <message>
   <source>%L1 to %L2 %3</source>
   <translation>%L1 a %L2 %3</translation>
  </message>
  <message>
   <source>%L1 ± %L2 %3/ms</source>
   <translation>%L1 ± %L2 %3/ms</translation>
  </message>
  <message>
   <source>+%1 %</source>
   <translation>+%1 %</translation>
  </message>
  <message>
   <source>+%1 more</source>
   <translation>+%1 más</translation>
  </message>
  <message>
   <source>+%1 more:  %2</source>
   <translation>+%1 más:  %2</translation>
  </message>
  <message>
   <source>, then </source>
   <translation>, luego </translation>
  </message>
  <message>
   <source>/min</source>
   <translation>/min</translation>
  </message>
  <message>
   <source>1 day</source>
   <translation>1 día</translation>
  </message>
  <message>
   <source>1 urgent alarm would be lost or lowered</source>
   <translation>1 alarma urgente se perdería o bajaría de prioridad</translation>
  </message>
  <message>
   <source>95 %: %1 to %2</source>
   <translation>95 %: %1 a %2</translation>
  </message>
  <message>
   <source>&lt;1 min</source>
   <translation>&lt;1 min</translation>
  </message>
  <message>
   <source>A badge for %1</source>
   <translation>Una tarjeta para %1</translation>
  </message>
  <message>
   <source>A date and time, or h:mm:ss from the start</source>
   <translation>Fecha y hora, o h:mm:ss desde el inicio</translation>
  </message>
  <message>
   <source>A demo, or a monitor without badges, never locks by itself.</source>
   <translation>Una demo, o un monitor sin tarjetas, nunca se bloquea solo.</translation>
  </message>
  <message>
   <source>A new patient, or the monitor restarted. Anything half entered was dropped.</source>
   <translation>Paciente nuevo o monitor reiniciado. Se descartó lo que estaba a medio escribir.</translation>
  </message>
  <message>
   <source>A note about the moment that the waveforms show</source>
   <translation>Una nota sobre el momento que muestran las curvas</translation>
  </message>
  <message>
   <source>A note cannot be changed later</source>
   <translation>Una nota no se puede cambiar después</translation>
  </message>
  <message>
   <source>A note cannot be changed once it is added.</source>
   <translation>Una nota no se puede cambiar una vez añadida.</translation>
  </message>
  <message>
   <source>A reading is due now</source>
   <translation>Toca medir ahora</translation>
  </message>
  <message>
   <source>A restart will undo the change. %1</source>
   <translation>El cambio se perderá al reiniciar. %1</translation>
  </message>
  <message>
   <source>A stay is deleted %1 after it ended.</source>
   <translation>Una estancia se borra %1 después de terminar.</translation>
  </message>
  <message>
   <source>A summary, trends and alarm strips, to print or file.</source>
   <translation>Resumen, tendencias y tiras de alarma, para imprimir o archivar.</translation>
  </message>
  <message>
   <source>A touch starts a new simulated patient.</source>
   <translation>Un toque inicia un nuevo paciente simulado.</translation>
  </message>
  <message>
   <source>A value that you enter holds for the whole run. An empty box stays as it was at the bed, in grey, with any changes made there.</source>
   <translation>Un valor introducido rige toda la ejecución. Una casilla vacía queda como en la cama, en gris, con los cambios hechos allí.</translation>
  </message>
  <message>
   <source>About the patient</source>
   <translation>Del paciente</translation>
  </message>
  <message>
   <source>Above %1</source>
   <translation>Más de %1</translation>
  </message>
  <message>
   <source>Accents</source>
   <translation>Acentos</translation>
  </message>
  <message>
   <source>Acknowledge</source>
   <translation>Confirmar</translation>
  </message>
  <message>
   <source>Acknowledge here</source>
   <translation>Confirmar aquí</translation>
  </message>
  <message>
   <source>Acknowledged</source>
   <translation>Confirmada</translation>
  </message>
  <message>
   <source>Activity unknown</source>
   <translation>Actividad desconocida</translation>
  </message>
  <message>
   <source>Adaptive</source>
   <translation>Adaptativo</translation>
  </message>
  <message>
   <source>Adaptive: off</source>
   <translation>Adaptativo: no</translation>
  </message>
  <message>
   <source>Adaptive: on</source>
   <translation>Adaptativo: sí</translation>
  </message>
  <message>
   <source>Add</source>
   <translation>Añadir</translation>
  </message>
  <message>
   <source>Add at %1</source>
   <translation>Añadir en %1</translation>
  </message>
  <message>
   <source>Add badge</source>
   <translation>Añadir tarjeta</translation>
  </message>
  <message>
   <source>Add note</source>
   <translation>Añadir nota</translation>
  </message>
  <message>
   <source>Add the time of day to each row of waveforms</source>
   <translation>Añadir la hora a cada fila de curvas</translation>
  </message>
  <message>
   <source>Adding a note keeps this recording in the list of stays.</source>
   <translation>Al añadir una nota, este registro se conserva en la lista de estancias.</translation>
  </message>
  <message>
   <source>Admit</source>
   <translation>Ingresar</translation>
  </message>
  <message>
   <source>Admit a patient</source>
   <translation>Ingresar paciente</translation>
  </message>
  <message>
   <source>Admit first</source>
   <translation>Ingresar antes</translation>
  </message>
  <message>
   <source>Admitted %1</source>
   <translation>Ingreso: %1</translation>
  </message>
  <message>
   <source>Age and build</source>
   <translation>Edad y complexión</translation>
  </message>
  <message>
   <source>Age must be %1 to %2: adults only.</source>
   <translation>La edad debe ser de %1 a %2: solo adultos.</translation>
  </message>
  <message>
   <source>Age, years</source>
   <translation>Edad, años</translation>
  </message>
  <message>
   <source>Air or oxygen</source>
   <translation>Aire u oxígeno</translation>
  </message>
  <message>
   <source>Alarm after %1; if very high or low, %2.</source>
   <translation>Alarma tras %1; si es muy alto o bajo, %2.</translation>
  </message>
  <message>
   <source>Alarm at %1</source>
   <translation>Alarma en %1</translation>
  </message>
  <message>
   <source>Alarm bar</source>
   <translation>Barra de alarmas</translation>
  </message>
  <message>
   <source>Alarm history</source>
   <translation>Historial de alarmas</translation>
  </message>
  <message>
   <source>Alarm list</source>
   <translation>Alarmas</translation>
  </message>
  <message>
   <source>Alarm off: %1</source>
   <translation>Alarma desactivada: %1</translation>
  </message>
  <message>
   <source>Alarm setup</source>
   <translation>Ajustar alarmas</translation>
  </message>
  <message>
   <source>Alarm volume</source>
   <translation>Volumen de alarma</translation>
  </message>
  <message>
   <source>Alarm ›</source>
   <translation>Alarma ›</translation>
  </message>
  <message>
   <source>Alarms</source>
   <translation>Alarmas</translation>
  </message>
  <message>
   <source>Alarms and calls now</source>
   <translation>Alarmas y llamadas activas</translation>
  </message>
  <message>
   <source>Alarms and holds</source>
   <translation>Alarmas y retenidas</translation>
  </message>
  <message>
   <source>Alarms by kind</source>
   <translation>Alarmas por tipo</translation>
  </message>
  <message>
   <source>Alarms elsewhere</source>
   <translation>Otras alarmas</translation>
  </message>
  <message>
   <source>Alarms that sound</source>
   <translation>Alarmas que suenan</translation>
  </message>
  <message>
   <source>Alarms that would differ</source>
   <translation>Alarmas que cambiarían</translation>
  </message>
  <message>
   <source>Alert</source>
   <translation>Alerta</translation>
  </message>
  <message>
   <source>All</source>
   <translation>Todo</translation>
  </message>
  <message>
   <source>All files (*)</source>
   <translation>Todos los archivos (*)</translation>
  </message>
  <message>
   <source>Analysing %1</source>
   <translation>Analizando %1</translation>
  </message>
  <message>
   <source>Annotations</source>
   <translation>Anotaciones</translation>
  </message>
  <message>
   <source>Another device</source>
   <translation>Otro equipo</translation>
  </message>
  <message>
   <source>Another patient's sensor</source>
   <translation>Sensor de otro paciente</translation>
  </message>
  <message>
   <source>Another patient's wristband</source>
   <translation>Pulsera de otro paciente</translation>
  </message>
  <message>
   <source>Answer call</source>
   <translation>Atender</translation>
  </message>
  <message>
   <source>Any badge with a barcode will do. Or make a new one, and print its label.</source>
   <translation>Sirve cualquier tarjeta con código de barras. O cree una nueva e imprima su etiqueta.</translation>
  </message>
  <message>
   <source>Apnea</source>
   <translation>Apnea</translation>
  </message>
  <message>
   <source>Apnea alarm</source>
   <translation>Alarma de apnea</translation>
  </message>
  <message>
   <source>Apply</source>
   <translation>Aplicar</translation>
  </message>
  <message>
   <source>Arm raise</source>
   <translation>Elevar brazo</translation>
  </message>
  <message>
   <source>Art</source>
   <translation>Art</translation>
  </message>
  <message>
   <source>Arterial</source>
   <translation>Invasiva</translation>
  </message>
  <message>
   <source>Arterial line</source>
   <translation>Vía arterial</translation>
  </message>
  <message>
   <source>Asking the bed…</source>
   <translation>Consultando a la cama…</translation>
  </message>
  <message>
   <source>Asystole, fibrillation and no pulse are always on.</source>
   <translation>Asistolia, fibrilación y sin pulso siempre están activas.</translation>
  </message>
  <message>
   <source>At the bed</source>
   <translation>En la cama</translation>
  </message>
  <message>
   <source>At the bed: %1 %2</source>
   <translation>En la cama: %1 %2</translation>
  </message>
  <message>
   <source>Audio paused</source>
   <translation>Audio en pausa</translation>
  </message>
  <message>
   <source>Audio paused %1</source>
   <translation>Audio en pausa %1</translation>
  </message>
  <message>
   <source>Auto</source>
   <translation>Auto</translation>
  </message>
  <message>
   <source>Automatic</source>
   <translation>Automática</translation>
  </message>
  <message>
   <source>Automatic cycles are off until you touch Start cuff</source>
   <translation>Sin ciclos automáticos hasta pulsar Iniciar PNI</translation>
  </message>
  <message>
   <source>BDF+ (EDF+ in 24 bits)</source>
   <translation>BDF+ (EDF+ de 24 bits)</translation>
  </message>
  <message>
   <source>BP</source>
   <translation>PA</translation>
  </message>
  <message>
   <source>BP source</source>
   <translation>Fuente PA</translation>
  </message>
  <message>
   <source>BP · %1</source>
   <translation>PA · %1</translation>
  </message>
  <message>
   <source>Back</source>
   <translation>Atrás</translation>
  </message>
  <message>
   <source>Badge</source>
   <translation>Tarjeta</translation>
  </message>
  <message>
   <source>Badge alone</source>
   <translation>Solo tarjeta</translation>
  </message>
  <message>
   <source>Badge and PIN</source>
   <translation>Tarjeta y PIN</translation>
  </message>
  <message>
   <source>Badges</source>
   <translation>Tarjetas</translation>
  </message>
  <message>
   <source>Battery %1 %</source>
   <translation>Batería %1 %</translation>
  </message>
  <message>
   <source>Beat tone</source>
   <translation>Tono de latido</translation>
  </message>
  <message>
   <source>Beats</source>
   <translation>Latidos</translation>
  </message>
  <message>
   <source>Bed</source>
   <translation>Cama</translation>
  </message>
  <message>
   <source>Bed %1</source>
   <translation>Cama %1</translation>
  </message>
  <message>
   <source>Bed %1 · %2</source>
   <translation>Cama %1 · %2</translation>
  </message>
  <message>
   <source>Bed %1: another monitor has this name</source>
   <translation>Cama %1: nombre duplicado</translation>
  </message>
  <message>
   <source>Bed %1: connecting to the ward</source>
   <translation>Cama %1: conectando</translation>
  </message>
  <message>
   <source>Bed %1: heard at the station</source>
   <translation>Cama %1: visible en la central</translation>
  </message>
  <message>
   <source>Bed %1: no station is listening</source>
   <translation>Cama %1: sin central</translation>
  </message>
  <message>
   <source>Bed %1: no ward network</source>
   <translation>Cama %1: sin red de planta</translation>
  </message>
  <message>
   <source>Bed not heard</source>
   <translation>Sin contacto</translation>
  </message>
  <message>
   <source>Beds and alarms are shown and sounded. Until there is a badge, nothing can be acknowledged or changed from here.</source>
   <translation>Las camas y alarmas se muestran y suenan. Hasta que haya una tarjeta, no se puede confirmar ni cambiar nada desde aquí.</translation>
  </message>
  <message>
   <source>Began</source>
   <translation>Inicio</translation>
  </message>
  <message>
   <source>Began %1, held %2</source>
   <translation>Inicio %1, retenida %2</translation>
  </message>
  <message>
   <source>Began %1, sounded %2</source>
   <translation>Inicio %1, sonó %2</translation>
  </message>
  <message>
   <source>Begin</source>
   <translation>Empezar</translation>
  </message>
  <message>
   <source>Below %1</source>
   <translation>Menos de %1</translation>
  </message>
  <message>
   <source>Bias</source>
   <translation>Sesgo</translation>
  </message>
  <message>
   <source>Bland–Altman</source>
   <translation>Bland–Altman</translation>
  </message>
  <message>
   <source>Both apply from the next cycle.</source>
   <translation>Ambos se aplican desde el próximo ciclo.</translation>
  </message>
  <message>
   <source>Both chambers</source>
   <translation>Ambas cámaras</translation>
  </message>
  <message>
   <source>By heart rate</source>
   <translation>Según la FC</translation>
  </message>
  <message>
   <source>CSV tables</source>
   <translation>Tablas CSV</translation>
  </message>
  <message>
   <source>Calibrate</source>
   <translation>Calibrar</translation>
  </message>
  <message>
   <source>Calibrate anew</source>
   <translation>Recalibrar</translation>
  </message>
  <message>
   <source>Calibrate every</source>
   <translation>Calibrar cada</translation>
  </message>
  <message>
   <source>Calibrating diastolic, at %1</source>
   <translation>Calibrando la diastólica, a %1</translation>
  </message>
  <message>
   <source>Calibrating systolic, at %1</source>
   <translation>Calibrando la sistólica, a %1</translation>
  </message>
  <message>
   <source>Calibrating the gains, at %1</source>
   <translation>Calibrando las ganancias, a %1</translation>
  </message>
  <message>
   <source>Calibrating. Keep the wrist still.</source>
   <translation>Calibrando. Mantenga la muñeca quieta.</translation>
  </message>
  <message>
   <source>Calibrating…</source>
   <translation>Calibrando…</translation>
  </message>
  <message>
   <source>Calibration</source>
   <translation>Calibración</translation>
  </message>
  <message>
   <source>Calipers</source>
   <translation>Compás</translation>
  </message>
  <message>
   <source>Call</source>
   <translation>Llamada</translation>
  </message>
  <message>
   <source>Call from %1</source>
   <translation>Llamada de %1</translation>
  </message>
  <message>
   <source>Call nurse</source>
   <translation>Llamar a enfermería</translation>
  </message>
  <message>
   <source>Calling the nurse</source>
   <translation>Llama a enfermería</translation>
  </message>
  <message>
   <source>Calling…</source>
   <translation>Llamando…</translation>
  </message>
  <message>
   <source>Camera</source>
   <translation>Cámara</translation>
  </message>
  <message>
   <source>Cancel</source>
   <translation>Cancelar</translation>
  </message>
  <message>
   <source>Cannot be read</source>
   <translation>No se puede leer</translation>
  </message>
  <message>
   <source>Change patient</source>
   <translation>Cambiar paciente</translation>
  </message>
  <message>
   <source>Chart</source>
   <translation>Gráfico</translation>
  </message>
  <message>
   <source>Check the date of birth</source>
   <translation>Revise la fecha de nacimiento</translation>
  </message>
  <message>
   <source>Check the patient, then Reset</source>
   <translation>Revise al paciente y pulse Restablecer</translation>
  </message>
  <message>
   <source>Choose a PIN</source>
   <translation>Elija un PIN</translation>
  </message>
  <message>
   <source>Choose a PIN, or leave it empty</source>
   <translation>Elija un PIN o déjelo vacío</translation>
  </message>
  <message>
   <source>Choose the source of pressure. Another stands in while it has no number.</source>
   <translation>Elija la fuente de presión. Otra la sustituye mientras no tenga valor.</translation>
  </message>
  <message>
   <source>Choose…</source>
   <translation>Elegir…</translation>
  </message>
  <message>
   <source>Clinician</source>
   <translation>Médico</translation>
  </message>
  <message>
   <source>Clock set back %1</source>
   <translation>Reloj atrasado %1</translation>
  </message>
  <message>
   <source>Clock set forward %1</source>
   <translation>Reloj adelantado %1</translation>
  </message>
  <message>
   <source>Clocks back %1</source>
   <translation>Cambio de hora: %1 menos</translation>
  </message>
  <message>
   <source>Clocks forward %1</source>
   <translation>Cambio de hora: %1 más</translation>
  </message>
  <message>
   <source>Close</source>
   <translation>Cerrar</translation>
  </message>
  <message>
   <source>Closed</source>
   <translation>Cerrada</translation>
  </message>
  <message>
   <source>Compare</source>
   <translation>Comparar</translation>
  </message>
  <message>
   <source>Comparing…</source>
   <translation>Comparando…</translation>
  </message>
  <message>
   <source>Compliance index  %1</source>
   <translation>Índice de distensib.  %1</translation>
  </message>
  <message>
   <source>Connected</source>
   <translation>Conectado</translation>
  </message>
  <message>
   <source>Consciousness</source>
   <translation>Consciencia</translation>
  </message>
  <message>
   <source>Cont. BP</source>
   <translation>PA cont.</translation>
  </message>
  <message>
   <source>Continuous BP</source>
   <translation>PA continua</translation>
  </message>
  <message>
   <source>Convulsing</source>
   <translation>Convulsiona</translation>
  </message>
  <message>
   <source>Convulsion alarm</source>
   <translation>Alarma de convulsión</translation>
  </message>
  <message>
   <source>Copies the selected rows, or all if none is selected</source>
   <translation>Copia las filas seleccionadas, o todas si no hay selección</translation>
  </message>
  <message>
   <source>Copy</source>
   <translation>Copiar</translation>
  </message>
  <message>
   <source>Copying the rows…</source>
   <translation>Copiando las filas…</translation>
  </message>
  <message>
   <source>Cuff</source>
   <translation>PNI</translation>
  </message>
  <message>
   <source>Cuff %1</source>
   <translation>PNI %1</translation>
  </message>
  <message>
   <source>Cuff alone</source>
   <translation>Solo manguito</translation>
  </message>
  <message>
   <source>Cuff file…</source>
   <translation>Archivo PNI…</translation>
  </message>
  <message>
   <source>Cuff inflated</source>
   <translation>Manguito inflado</translation>
  </message>
  <message>
   <source>Cuff readings</source>
   <translation>Lecturas del manguito</translation>
  </message>
  <message>
   <source>Cuff readings (*.csv)</source>
   <translation>Lecturas del manguito (*.csv)</translation>
  </message>
  <message>
   <source>Cycle</source>
   <translation>Ciclo</translation>
  </message>
  <message>
   <source>DIA %1</source>
   <translation>DIA %1</translation>
  </message>
  <message>
   <source>Date of birth</source>
   <translation>Fecha de nacimiento</translation>
  </message>
  <message>
   <source>Date of birth: year-month-day</source>
   <translation>Nacimiento: año-mes-día</translation>
  </message>
  <message>
   <source>Decimal point</source>
   <translation>Coma decimal</translation>
  </message>
  <message>
   <source>Defaults</source>
   <translation>Por defecto</translation>
  </message>
  <message>
   <source>Defaults on all tabs</source>
   <translation>Restaurar todas las pestañas</translation>
  </message>
  <message>
   <source>Deflating</source>
   <translation>Desinflando</translation>
  </message>
  <message>
   <source>Deflation cycle</source>
   <translation>Ciclo de desinflado</translation>
  </message>
  <message>
   <source>Delay</source>
   <translation>Retardo</translation>
  </message>
  <message>
   <source>Delay if very low or high</source>
   <translation>Retardo si muy bajo o alto</translation>
  </message>
  <message>
   <source>Delays</source>
   <translation>Retardos</translation>
  </message>
  <message>
   <source>Delete</source>
   <translation>Borrar</translation>
  </message>
  <message>
   <source>Delete old stays</source>
   <translation>Borrar antiguas</translation>
  </message>
  <message>
   <source>Delete stays after %1?</source>
   <translation>¿Borrar las estancias tras %1?</translation>
  </message>
  <message>
   <source>Details</source>
   <translation>Detalles</translation>
  </message>
  <message>
   <source>Diastolic</source>
   <translation>Diastólica</translation>
  </message>
  <message>
   <source>Diastolic formula</source>
   <translation>Fórmula diastólica</translation>
  </message>
  <message>
   <source>Discard it</source>
   <translation>Descartarla</translation>
  </message>
  <message>
   <source>Discharge</source>
   <translation>Dar de alta</translation>
  </message>
  <message>
   <source>Discharge this patient?</source>
   <translation>¿Dar de alta a este paciente?</translation>
  </message>
  <message>
   <source>Dismiss</source>
   <translation>Cerrar</translation>
  </message>
  <message>
   <source>Display</source>
   <translation>Pantalla</translation>
  </message>
  <message>
   <source>Do not match</source>
   <translation>No igualar</translation>
  </message>
  <message>
   <source>Done</source>
   <translation>Hecho</translation>
  </message>
  <message>
   <source>Down after a fall</source>
   <translation>Caído en el suelo</translation>
  </message>
  <message>
   <source>Drop calibration</source>
   <translation>Descartar calibración</translation>
  </message>
  <message>
   <source>ECG and pulse share no clock</source>
   <translation>ECG y pulso sin reloj común</translation>
  </message>
  <message>
   <source>ECG gain</source>
   <translation>Ganancia del ECG</translation>
  </message>
  <message>
   <source>EDF+</source>
   <translation>EDF+</translation>
  </message>
  <message>
   <source>ENDED: not monitoring</source>
   <translation>FINALIZADO: sin monitorizar</translation>
  </message>
  <message>
   <source>Each limit must be from %1 to %2.</source>
   <translation>Cada límite debe estar entre %1 y %2.</translation>
  </message>
  <message>
   <source>Earlier</source>
   <translation>Antes</translation>
  </message>
  <message>
   <source>Early warning score</source>
   <translation>Escala de alerta temprana</translation>
  </message>
  <message>
   <source>Elbow</source>
   <translation>Codo</translation>
  </message>
  <message>
   <source>End the demo?</source>
   <translation>¿Terminar la demo?</translation>
  </message>
  <message>
   <source>Ended</source>
   <translation>Terminó</translation>
  </message>
  <message>
   <source>Ended after %1.</source>
   <translation>Terminó tras %1.</translation>
  </message>
  <message>
   <source>Ended, not reset</source>
   <translation>Terminada, sin restablecer</translation>
  </message>
  <message>
   <source>Ended: %1</source>
   <translation>Terminada: %1</translation>
  </message>
  <message>
   <source>Enter cuff</source>
   <translation>Anotar PA</translation>
  </message>
  <message>
   <source>Error in %1, n = %2</source>
   <translation>Error en %1, n = %2</translation>
  </message>
  <message>
   <source>Escalated to %1</source>
   <translation>Escalada a %1</translation>
  </message>
  <message>
   <source>Estimate just before: %1/%2, off by %3/%4</source>
   <translation>Estimación justo antes: %1/%2, desvío de %3/%4</translation>
  </message>
  <message>
   <source>Every %1</source>
   <translation>Cada %1</translation>
  </message>
  <message>
   <source>Every stay that ended more than %1 ago will be deleted, with its waveforms, alarms and notes. That includes those stored now, and cannot be undone.</source>
   <translation>Se borrará toda estancia terminada hace más de %1, con sus curvas, alarmas y notas. Incluye las ya guardadas y no se puede deshacer.</translation>
  </message>
  <message>
   <source>Every waveform, with alarms, beats, cuff readings and notes as annotations.</source>
   <translation>Todas las curvas, con alarmas, latidos, lecturas del manguito y notas como anotaciones.</translation>
  </message>
  <message>
   <source>Export</source>
   <translation>Exportar</translation>
  </message>
  <message>
   <source>Export to</source>
   <translation>Exportar a</translation>
  </message>
  <message>
   <source>Exported %1 to %2</source>
   <translation>Se exportó %1 a %2</translation>
  </message>
  <message>
   <source>Export…</source>
   <translation>Exportar…</translation>
  </message>
  <message>
   <source>Extreme bradycardia below</source>
   <translation>Bradicardia extrema, menos de</translation>
  </message>
  <message>
   <source>Extreme tachycardia above</source>
   <translation>Taquicardia extrema, más de</translation>
  </message>
  <message>
   <source>FHIR R4 bundle</source>
   <translation>Paquete FHIR R4</translation>
  </message>
  <message>
   <source>Fall alarm</source>
   <translation>Alarma de caída</translation>
  </message>
  <message>
   <source>Falling</source>
   <translation>Cayendo</translation>
  </message>
  <message>
   <source>Female</source>
   <translation>Mujer</translation>
  </message>
  <message>
   <source>Fibrillation</source>
   <translation>Fibrilación</translation>
  </message>
  <message>
   <source>File</source>
   <translation>Archivo</translation>
  </message>
  <message>
   <source>Filter</source>
   <translation>Filtro</translation>
  </message>
  <message>
   <source>Filter by words</source>
   <translation>Filtrar por palabras</translation>
  </message>
  <message>
   <source>Finger cuff</source>
   <translation>Dedo</translation>
  </message>
  <message>
   <source>Finger cuff stopped</source>
   <translation>Manguito de dedo parado</translation>
  </message>
  <message>
   <source>Finger resting</source>
   <translation>Dedo en reposo</translation>
  </message>
  <message>
   <source>Finger, heart pulse</source>
   <translation>Dedo, pulso cardíaco</translation>
  </message>
  <message>
   <source>Finger, induced pulse</source>
   <translation>Dedo, pulso inducido</translation>
  </message>
  <message>
   <source>Finished. Rest your arm</source>
   <translation>Listo. Descanse el brazo</translation>
  </message>
  <message>
   <source>Follows the mean</source>
   <translation>Sigue la media</translation>
  </message>
  <message>
   <source>For ever</source>
   <translation>Siempre</translation>
  </message>
  <message>
   <source>Format</source>
   <translation>Formato</translation>
  </message>
  <message>
   <source>From</source>
   <translation>Desde</translation>
  </message>
  <message>
   <source>From %1 to %2. The cuff inflates when it did at the bed.</source>
   <translation>De %1 a %2. El manguito se infla cuando lo hizo en la cama.</translation>
  </message>
  <message>
   <source>Full cycle</source>
   <translation>Ciclo completo</translation>
  </message>
  <message>
   <source>Gain: %1</source>
   <translation>Gan.: %1</translation>
  </message>
  <message>
   <source>Gentler: stops just past the mean</source>
   <translation>Más suave: se detiene tras la media</translation>
  </message>
  <message>
   <source>Give the file a name.</source>
   <translation>Dé un nombre al archivo.</translation>
  </message>
  <message>
   <source>Go on writing</source>
   <translation>Seguir escribiendo</translation>
  </message>
  <message>
   <source>Gone: %1</source>
   <translation>Desaparece: %1</translation>
  </message>
  <message>
   <source>Got up alarm</source>
   <translation>Al levantarse</translation>
  </message>
  <message>
   <source>HH:mm</source>
   <translation>HH:mm</translation>
  </message>
  <message>
   <source>HH:mm:ss</source>
   <translation>HH:mm:ss</translation>
  </message>
  <message>
   <source>HL7 v2.6 messages</source>
   <translation>Mensajes HL7 v2.6</translation>
  </message>
  <message>
   <source>HR</source>
   <translation>FC</translation>
  </message>
  <message>
   <source>Hand</source>
   <translation>Mano</translation>
  </message>
  <message>
   <source>Hang up</source>
   <translation>Colgar</translation>
  </message>
  <message>
   <source>Heart</source>
   <translation>Corazón</translation>
  </message>
  <message>
   <source>Height must be %1 to %2 cm.</source>
   <translation>La talla debe ser de %1 a %2 cm.</translation>
  </message>
  <message>
   <source>Height, cm</source>
   <translation>Talla, cm</translation>
  </message>
  <message>
   <source>Held</source>
   <translation>Retenida</translation>
  </message>
  <message>
   <source>Held, not sounded</source>
   <translation>Retenida, no sonó</translation>
  </message>
  <message>
   <source>High</source>
   <translation>Alto</translation>
  </message>
  <message>
   <source>High heart rate limits while walking</source>
   <translation>Límites altos de FC al caminar</translation>
  </message>
  <message>
   <source>High pressure limits while walking</source>
   <translation>Límites altos de presión al caminar</translation>
  </message>
  <message>
   <source>High priority</source>
   <translation>Prioridad alta</translation>
  </message>
  <message>
   <source>High risk</source>
   <translation>Riesgo alto</translation>
  </message>
  <message>
   <source>History</source>
   <translation>Historial</translation>
  </message>
  <message>
   <source>Hold still: %1</source>
   <translation>No se mueva: %1</translation>
  </message>
  <message>
   <source>Hold to talk</source>
   <translation>Mantener y hablar</translation>
  </message>
  <message>
   <source>Holding the last cuff</source>
   <translation>Último manguito</translation>
  </message>
  <message>
   <source>How it works</source>
   <translation>Cómo funciona</translation>
  </message>
  <message>
   <source>ID</source>
   <translation>ID</translation>
  </message>
  <message>
   <source>ID %1</source>
   <translation>ID %1</translation>
  </message>
  <message>
   <source>If the posture is wrong, calibrate: the patient stands, then lies on the back.</source>
   <translation>Si la postura es errónea, calibre: el paciente se pone de pie y luego boca arriba.</translation>
  </message>
  <message>
   <source>Image file</source>
   <translation>Imagen</translation>
  </message>
  <message>
   <source>In a new place on the body, the calibration no longer holds. It is dropped, and continuous pressure needs a new cuff reading.</source>
   <translation>En otro lugar del cuerpo la calibración ya no vale. Se descarta, y la presión continua necesita una nueva lectura del manguito.</translation>
  </message>
  <message>
   <source>In position</source>
   <translation>En posición</translation>
  </message>
  <message>
   <source>Incomplete</source>
   <translation>Incompleta</translation>
  </message>
  <message>
   <source>Inflates until the pulse vanishes</source>
   <translation>Infla hasta que cesa el pulso</translation>
  </message>
  <message>
   <source>Inflating</source>
   <translation>Inflando</translation>
  </message>
  <message>
   <source>Intermediate cycle</source>
   <translation>Ciclo intermedio</translation>
  </message>
  <message>
   <source>Interval</source>
   <translation>Intervalo</translation>
  </message>
  <message>
   <source>It is a wristband or another label, or it was misread.</source>
   <translation>Es una pulsera u otra etiqueta, o se leyó mal.</translation>
  </message>
  <message>
   <source>It made no sound.</source>
   <translation>No emitió sonido.</translation>
  </message>
  <message>
   <source>It was last worn by %1.</source>
   <translation>Lo llevó por última vez %1.</translation>
  </message>
  <message>
   <source>Keep</source>
   <translation>Conservar</translation>
  </message>
  <message>
   <source>Keep the recordings of past stays</source>
   <translation>Conservar los registros de estancias pasadas</translation>
  </message>
  <message>
   <source>Keeps this analysis in the list of stays</source>
   <translation>Conserva este análisis en la lista de estancias</translation>
  </message>
  <message>
   <source>Language</source>
   <translation>Idioma</translation>
  </message>
  <message>
   <source>Language (translations are machine-made)</source>
   <translation>Idioma (traducción automática)</translation>
  </message>
  <message>
   <source>Last event</source>
   <translation>Último evento</translation>
  </message>
  <message>
   <source>Last reading: %1/%2 at %3.</source>
   <translation>Última lectura: %1/%2 a las %3.</translation>
  </message>
  <message>
   <source>Lasted %1</source>
   <translation>Duró %1</translation>
  </message>
  <message>
   <source>Lasted %1, not reset</source>
   <translation>Duró %1, sin restablecer</translation>
  </message>
  <message>
   <source>Later</source>
   <translation>Después</translation>
  </message>
  <message>
   <source>Lay down alarm</source>
   <translation>Al acostarse</translation>
  </message>
  <message>
   <source>Leave empty what is not known.</source>
   <translation>Deje vacío lo que no sepa.</translation>
  </message>
  <message>
   <source>Leave out who the patient is</source>
   <translation>Omitir la identidad del paciente</translation>
  </message>
  <message>
   <source>Length</source>
   <translation>Duración</translation>
  </message>
  <message>
   <source>Length of the strip</source>
   <translation>Duración de la tira</translation>
  </message>
  <message>
   <source>Let your arm hang down</source>
   <translation>Deje colgar el brazo</translation>
  </message>
  <message>
   <source>Lie flat on your back</source>
   <translation>Túmbese boca arriba</translation>
  </message>
  <message>
   <source>Limits</source>
   <translation>Límites</translation>
  </message>
  <message>
   <source>Limits in force</source>
   <translation>Límites vigentes</translation>
  </message>
  <message>
   <source>Lines 1 s apart</source>
   <translation>Líneas cada 1 s</translation>
  </message>
  <message>
   <source>Listening to the bed.</source>
   <translation>Escuchando a la cama.</translation>
  </message>
  <message>
   <source>Lock</source>
   <translation>Bloquear</translation>
  </message>
  <message>
   <source>Lock after no touch for</source>
   <translation>Bloquear tras inactividad de</translation>
  </message>
  <message>
   <source>Locking</source>
   <translation>Bloqueo</translation>
  </message>
  <message>
   <source>Log</source>
   <translation>Registro</translation>
  </message>
  <message>
   <source>Log entries</source>
   <translation>Entradas del registro</translation>
  </message>
  <message>
   <source>Low</source>
   <translation>Bajo</translation>
  </message>
  <message>
   <source>Low must be below High.</source>
   <translation>Bajo debe ser menor que Alto.</translation>
  </message>
  <message>
   <source>Low priority</source>
   <translation>Prioridad baja</translation>
  </message>
  <message>
   <source>Low risk</source>
   <translation>Riesgo bajo</translation>
  </message>
  <message>
   <source>Lower your arm again</source>
   <translation>Baje el brazo de nuevo</translation>
  </message>
  <message>
   <source>Lower: %1</source>
   <translation>Bajar: %1</translation>
  </message>
  <message>
   <source>Lowered: %1</source>
   <translation>Baja de prioridad: %1</translation>
  </message>
  <message>
   <source>MAP %1</source>
   <translation>PAM %1</translation>
  </message>
  <message>
   <source>MAP² / SYS</source>
   <translation>PAM² / SIS</translation>
  </message>
  <message>
   <source>Make new</source>
   <translation>Crear nueva</translation>
  </message>
  <message>
   <source>Male</source>
   <translation>Hombre</translation>
  </message>
  <message>
   <source>Map</source>
   <translation>Plano</translation>
  </message>
  <message>
   <source>Match</source>
   <translation>Igualar</translation>
  </message>
  <message>
   <source>Match devices that measure on deflation, which read a lower mean</source>
   <translation>Igualar a los equipos que miden al desinflar, que dan una media menor</translation>
  </message>
  <message>
   <source>Mean</source>
   <translation>Media</translation>
  </message>
  <message>
   <source>Mean %1</source>
   <translation>Media %1</translation>
  </message>
  <message>
   <source>Mean %1 · %2</source>
   <translation>Media %1 · %2</translation>
  </message>
  <message>
   <source>Mean (optional)</source>
   <translation>Media (opcional)</translation>
  </message>
  <message>
   <source>Mean abs.</source>
   <translation>Media abs.</translation>
  </message>
  <message>
   <source>Measure</source>
   <translation>Medir</translation>
  </message>
  <message>
   <source>Measuring…</source>
   <translation>Midiendo…</translation>
  </message>
  <message>
   <source>Medium priority</source>
   <translation>Prioridad media</translation>
  </message>
  <message>
   <source>Medium risk</source>
   <translation>Riesgo medio</translation>
  </message>
  <message>
   <source>Microphone off</source>
   <translation>Micrófono apagado</translation>
  </message>
  <message>
   <source>Microphone on, but the station has no sound</source>
   <translation>Micrófono activo, pero la central no tiene sonido</translation>
  </message>
  <message>
   <source>Microphone on. The station has none</source>
   <translation>Micrófono activo. La central no tiene</translation>
  </message>
  <message>
   <source>Microphone on: you can be heard</source>
   <translation>Micrófono activo: le oyen</translation>
  </message>
  <message>
   <source>Monitor</source>
   <translation>Monitor</translation>
  </message>
  <message>
   <source>Monitoring and alarms are running. Until there is a badge, anyone can change limits and mute alarms here.</source>
   <translation>La monitorización y las alarmas funcionan. Hasta que haya una tarjeta, cualquiera puede cambiar límites y silenciar alarmas aquí.</translation>
  </message>
  <message>
   <source>Monitoring has stopped</source>
   <translation>Monitorización detenida</translation>
  </message>
  <message>
   <source>Monitoring has stopped, so no reading can be used.</source>
   <translation>La monitorización se detuvo: no se puede usar ninguna lectura.</translation>
  </message>
  <message>
   <source>Monitoring stops and the sensors are unpaired. The trends, the calibration and this patient's alarm limits are dropped.</source>
   <translation>La monitorización se detiene y los sensores se desvinculan. Se descartan las tendencias, la calibración y los límites de alarma de este paciente.</translation>
  </message>
  <message>
   <source>Monitoring, at %1</source>
   <translation>Monitorizando, a %1</translation>
  </message>
  <message>
   <source>More</source>
   <translation>Más</translation>
  </message>
  <message>
   <source>More pages</source>
   <translation>Más páginas</translation>
  </message>
  <message>
   <source>Motion</source>
   <translation>Movimiento</translation>
  </message>
  <message>
   <source>Moved</source>
   <translation>Recolocado</translation>
  </message>
  <message>
   <source>Movement</source>
   <translation>Movimiento</translation>
  </message>
  <message>
   <source>Moving</source>
   <translation>Se mueve</translation>
  </message>
  <message>
   <source>N</source>
   <comment>a normal beat</comment>
   <translation>N</translation>
  </message>
  <message>
   <source>N normal, V ventricular, P paced, ? other</source>
   <translation>N normal, V ventricular, P estimulado, ? otro</translation>
  </message>
  <message>
   <source>NEWS2</source>
   <translation>NEWS2</translation>
  </message>
  <message>
   <source>NEWS2 %1</source>
   <translation>NEWS2 %1</translation>
  </message>
  <message>
   <source>NEWS2 %1 (%2)</source>
   <translation>NEWS2 %1 (%2)</translation>
  </message>
  <message>
   <source>NEWS2 %1 incomplete</source>
   <translation>NEWS2 %1 incompleta</translation>
  </message>
  <message>
   <source>NEWS2 incomplete</source>
   <translation>NEWS2 incompleta</translation>
  </message>
  <message>
   <source>NO CONNECTION TO THE WARD: alarms at the beds do not reach this station. Trying again.
%1</source>
   <translation>SIN CONEXIÓN CON LA PLANTA: las alarmas de las camas no llegan a esta central. Reintentando.
%1</translation>
  </message>
  <message>
   <source>NOT SAVED YET</source>
   <translation>AÚN SIN GUARDAR</translation>
  </message>
  <message>
   <source>Name</source>
   <translation>Nombre</translation>
  </message>
  <message>
   <source>Needs ECG and pulse</source>
   <translation>Requiere ECG y pulso</translation>
  </message>
  <message>
   <source>Needs a cuff reading</source>
   <translation>Requiere medir PNI</translation>
  </message>
  <message>
   <source>Needs a new cuff reading</source>
   <translation>Requiere nueva PNI</translation>
  </message>
  <message>
   <source>New confusion counts as not alert</source>
   <translation>La confusión nueva cuenta como no alerta</translation>
  </message>
  <message>
   <source>New note</source>
   <translation>Nota nueva</translation>
  </message>
  <message>
   <source>New: %1</source>
   <translation>Nueva: %1</translation>
  </message>
  <message>
   <source>Next</source>
   <translation>Siguiente</translation>
  </message>
  <message>
   <source>Next alarm</source>
   <translation>Alarma siguiente</translation>
  </message>
  <message>
   <source>Next cycle in %1</source>
   <translation>Próximo ciclo en %1</translation>
  </message>
  <message>
   <source>Next reading due in %1</source>
   <translation>Próxima lectura en %1</translation>
  </message>
  <message>
   <source>No alarm sounded, and none was held.</source>
   <translation>No sonó ni se retuvo ninguna alarma.</translation>
  </message>
  <message>
   <source>No alarms</source>
   <translation>Sin alarmas</translation>
  </message>
  <message>
   <source>No alarms at other beds</source>
   <translation>Sin alarmas en otras camas</translation>
  </message>
  <message>
   <source>No alarms or calls</source>
   <translation>Sin alarmas ni llamadas</translation>
  </message>
  <message>
   <source>No alarms so far</source>
   <translation>Aún no hay alarmas</translation>
  </message>
  <message>
   <source>No badge</source>
   <translation>Sin tarjeta</translation>
  </message>
  <message>
   <source>No badges yet</source>
   <translation>Aún no hay tarjetas</translation>
  </message>
  <message>
   <source>No beats were measured</source>
   <translation>No se midieron latidos</translation>
  </message>
  <message>
   <source>No beds can be seen until the broker is reached.</source>
   <translation>No se ven camas hasta conectar con el bróker.</translation>
  </message>
  <message>
   <source>No beds on this ward yet.
Each appears here as soon as its monitor connects.</source>
   <translation>Aún no hay camas en esta planta.
Cada una aparece aquí en cuanto su monitor se conecta.</translation>
  </message>
  <message>
   <source>No breath for</source>
   <translation>Sin respirar durante</translation>
  </message>
  <message>
   <source>No breath for %1</source>
   <translation>Sin respiración desde hace %1</translation>
  </message>
  <message>
   <source>No calibration so far</source>
   <translation>Aún sin calibración</translation>
  </message>
  <message>
   <source>No cuff cycle so far.</source>
   <translation>Aún no hay ciclos del manguito.</translation>
  </message>
  <message>
   <source>No cuff reading so far.</source>
   <translation>Aún no hay lectura del manguito.</translation>
  </message>
  <message>
   <source>No cuff reading, so no continuous pressure.
To give a recording readings from another cuff, drop their file here.</source>
   <translation>Sin lectura del manguito no hay presión continua.
Para añadir lecturas de otro manguito, suelte aquí su archivo.</translation>
  </message>
  <message>
   <source>No data</source>
   <translation>Sin datos</translation>
  </message>
  <message>
   <source>No data for %1</source>
   <translation>%1 sin datos</translation>
  </message>
  <message>
   <source>No estimate just before</source>
   <translation>Sin estimación justo antes</translation>
  </message>
  <message>
   <source>No live data</source>
   <translation>No en directo</translation>
  </message>
  <message>
   <source>No microphone: you cannot be heard</source>
   <translation>Sin micrófono: no le oyen</translation>
  </message>
  <message>
   <source>No notes so far.</source>
   <translation>Aún no hay notas.</translation>
  </message>
  <message>
   <source>No paired sensor sends a waveform.</source>
   <translation>Ningún sensor vinculado envía curvas.</translation>
  </message>
  <message>
   <source>No patient alarm, before or after.</source>
   <translation>Ninguna alarma del paciente, ni antes ni después.</translation>
  </message>
  <message>
   <source>No pictures</source>
   <translation>Sin imágenes</translation>
  </message>
  <message>
   <source>No pulse</source>
   <translation>Sin pulso</translation>
  </message>
  <message>
   <source>No reading</source>
   <translation>Sin lectura</translation>
  </message>
  <message>
   <source>No reading is scheduled</source>
   <translation>Sin lecturas programadas</translation>
  </message>
  <message>
   <source>No reading so far</source>
   <translation>Aún sin lectura</translation>
  </message>
  <message>
   <source>No readings so far</source>
   <translation>Aún no hay lecturas</translation>
  </message>
  <message>
   <source>No result</source>
   <translation>Sin resultado</translation>
  </message>
  <message>
   <source>No sensor</source>
   <translation>Sin sensor</translation>
  </message>
  <message>
   <source>No signal</source>
   <translation>Sin señal</translation>
  </message>
  <message>
   <source>No signal from the arm's sensors</source>
   <translation>Sin señal de los sensores del brazo</translation>
  </message>
  <message>
   <source>No signal from the finger cuff.</source>
   <translation>Sin señal del manguito de dedo.</translation>
  </message>
  <message>
   <source>No signal from the tonometer.</source>
   <translation>Sin señal del tonómetro.</translation>
  </message>
  <message>
   <source>No sound at this bed. Microphone off</source>
   <translation>Cama sin sonido. Micrófono apagado</translation>
  </message>
  <message>
   <source>No stay is ever deleted.</source>
   <translation>Nunca se borra ninguna estancia.</translation>
  </message>
  <message>
   <source>No stay matches</source>
   <translation>Ninguna estancia coincide</translation>
  </message>
  <message>
   <source>No stays yet</source>
   <translation>Aún no hay estancias</translation>
  </message>
  <message>
   <source>No test while an alarm is sounding.</source>
   <translation>No hay prueba mientras suena una alarma.</translation>
  </message>
  <message>
   <source>No trend is chosen</source>
   <translation>Ninguna tendencia elegida</translation>
  </message>
  <message>
   <source>No turn for</source>
   <translation>Sin girarse durante</translation>
  </message>
  <message>
   <source>No turn for %1</source>
   <translation>Sin girarse durante %1</translation>
  </message>
  <message>
   <source>No turn in %1</source>
   <translation>Sin girarse en %1</translation>
  </message>
  <message>
   <source>No values</source>
   <translation>Sin valores</translation>
  </message>
  <message>
   <source>No vital signs</source>
   <translation>Sin constantes</translation>
  </message>
  <message>
   <source>No waveform is chosen</source>
   <translation>Ninguna curva elegida</translation>
  </message>
  <message>
   <source>No waveforms</source>
   <translation>Sin curvas</translation>
  </message>
  <message>
   <source>No waveforms from this bed</source>
   <translation>Sin curvas de esta cama</translation>
  </message>
  <message>
   <source>No waveforms were recorded from %1 to %2.</source>
   <translation>No se registraron curvas de %1 a %2.</translation>
  </message>
  <message>
   <source>Nobody silenced it.</source>
   <translation>Nadie la silenció.</translation>
  </message>
  <message>
   <source>None of the %1 matches.</source>
   <translation>Ninguna de las %1 coincide.</translation>
  </message>
  <message>
   <source>Not admitted</source>
   <translation>Sin ingresar</translation>
  </message>
  <message>
   <source>Not alert</source>
   <translation>No alerta</translation>
  </message>
  <message>
   <source>Not connected</source>
   <translation>Sin conexión</translation>
  </message>
  <message>
   <source>Not entered</source>
   <translation>Sin indicar</translation>
  </message>
  <message>
   <source>Not exported. %1</source>
   <translation>No se exportó. %1</translation>
  </message>
  <message>
   <source>Not heard for %1. Check the patient at the bed.</source>
   <translation>Sin contacto desde hace %1. Revise al paciente en la cama.</translation>
  </message>
  <message>
   <source>Not in force until you touch Apply.</source>
   <translation>No rige hasta pulsar Aplicar.</translation>
  </message>
  <message>
   <source>Not measured</source>
   <translation>Sin medir</translation>
  </message>
  <message>
   <source>Not monitoring</source>
   <translation>Sin monitorizar</translation>
  </message>
  <message>
   <source>Not now</source>
   <translation>Ahora no</translation>
  </message>
  <message>
   <source>Not on the plan</source>
   <translation>Fuera del plano</translation>
  </message>
  <message>
   <source>Not recorded</source>
   <translation>Sin registrar</translation>
  </message>
  <message>
   <source>Not turned alarm</source>
   <translation>Alarma postural</translation>
  </message>
  <message>
   <source>Notes</source>
   <translation>Notas</translation>
  </message>
  <message>
   <source>Notes are missing here</source>
   <translation>Aquí faltan notas</translation>
  </message>
  <message>
   <source>Notes of this stay</source>
   <translation>Notas de esta estancia</translation>
  </message>
  <message>
   <source>Notes so far</source>
   <translation>Notas hasta ahora</translation>
  </message>
  <message>
   <source>Nothing has been done so far.</source>
   <translation>Aún no se ha hecho nada.</translation>
  </message>
  <message>
   <source>Nothing is monitored until a sensor is paired.</source>
   <translation>No se monitoriza nada hasta vincular un sensor.</translation>
  </message>
  <message>
   <source>Nothing was changed</source>
   <translation>No se cambió nada</translation>
  </message>
  <message>
   <source>Nothing was changed or silenced.</source>
   <translation>No se cambió ni se silenció nada.</translation>
  </message>
  <message>
   <source>Notice</source>
   <translation>Aviso</translation>
  </message>
  <message>
   <source>Notices</source>
   <translation>Avisos</translation>
  </message>
  <message>
   <source>Now, for %1</source>
   <translation>Activa, %1</translation>
  </message>
  <message>
   <source>Now, for %1, acknowledged</source>
   <translation>Activa, %1, confirmada</translation>
  </message>
  <message>
   <source>Numbers and limits at the time</source>
   <translation>Cifras y límites en ese momento</translation>
  </message>
  <message>
   <source>Numbers only</source>
   <translation>Solo cifras</translation>
  </message>
  <message>
   <source>Nurse call</source>
   <translation>Llamada</translation>
  </message>
  <message>
   <source>Nurse called</source>
   <translation>Enfermería avisada</translation>
  </message>
  <message>
   <source>OFF: sound, %1</source>
   <translation>DESACTIVADO: sonido, %1</translation>
  </message>
  <message>
   <source>Off</source>
   <translation>No</translation>
  </message>
  <message>
   <source>On</source>
   <translation>Sí</translation>
  </message>
  <message>
   <source>On back</source>
   <translation>Supino</translation>
  </message>
  <message>
   <source>On front</source>
   <translation>Prono</translation>
  </message>
  <message>
   <source>On left side</source>
   <translation>Lado izq.</translation>
  </message>
  <message>
   <source>On oxygen</source>
   <translation>Con oxígeno</translation>
  </message>
  <message>
   <source>On right side</source>
   <translation>Lado der.</translation>
  </message>
  <message>
   <source>Only if its monitor was switched off on purpose. The station stops alarming for it, and shows it again as soon as it is heard.</source>
   <translation>Solo si su monitor se apagó a propósito. La central deja de avisar por ella y la muestra de nuevo en cuanto la recibe.</translation>
  </message>
  <message>
   <source>Onset</source>
   <translation>Inicio</translation>
  </message>
  <message>
   <source>Open</source>
   <translation>Abierta</translation>
  </message>
  <message>
   <source>Open a recording or a stay, and its cuff file if it has one</source>
   <translation>Abrir un registro o una estancia, y su archivo de manguito si lo tiene</translation>
  </message>
  <message>
   <source>Open cuff readings</source>
   <translation>Abrir lecturas del manguito</translation>
  </message>
  <message>
   <source>Open…</source>
   <translation>Abrir…</translation>
  </message>
  <message>
   <source>Optical pulse</source>
   <translation>Pulso óptico</translation>
  </message>
  <message>
   <source>Optical pulse, %</source>
   <translation>Pulso óptico, %</translation>
  </message>
  <message>
   <source>Options</source>
   <translation>Opciones</translation>
  </message>
  <message>
   <source>Oscillations in the cuff</source>
   <translation>Oscilaciones del manguito</translation>
  </message>
  <message>
   <source>Oscillations, %1</source>
   <translation>Oscilaciones, %1</translation>
  </message>
  <message>
   <source>Outer</source>
   <translation>Externo</translation>
  </message>
  <message>
   <source>Oxygen</source>
   <translation>Oxígeno</translation>
  </message>
  <message>
   <source>P</source>
   <comment>a paced beat</comment>
   <translation>P</translation>
  </message>
  <message>
   <source>PAST</source>
   <translation>PASADO</translation>
  </message>
  <message>
   <source>PAST: %1 ago</source>
   <translation>PASADO: hace %1</translation>
  </message>
  <message>
   <source>PAT, ms</source>
   <translation>PAT, ms</translation>
  </message>
  <message>
   <source>PATIENT AND SENSORS NOT SAVED</source>
   <translation>PACIENTE Y SENSORES SIN GUARDAR</translation>
  </message>
  <message>
   <source>PAUSED: not monitoring</source>
   <translation>EN PAUSA: sin monitorizar</translation>
  </message>
  <message>
   <source>PDF report</source>
   <translation>Informe PDF (en inglés)</translation>
  </message>
  <message>
   <source>PEP %1 ms   PTT %2 ms</source>
   <translation>PEP %1 ms   PTT %2 ms</translation>
  </message>
  <message>
   <source>PROBLEM WITH AN EARLIER STAY</source>
   <translation>PROBLEMA CON UNA ESTANCIA ANTERIOR</translation>
  </message>
  <message>
   <source>Page Down</source>
   <translation>Av Pág</translation>
  </message>
  <message>
   <source>Page Up</source>
   <translation>Re Pág</translation>
  </message>
  <message>
   <source>Pair</source>
   <translation>Vincular</translation>
  </message>
  <message>
   <source>Pair %1 with %2?</source>
   <translation>¿Vincular %1 con %2?</translation>
  </message>
  <message>
   <source>Paired already. Was it moved?</source>
   <translation>Ya está vinculado. ¿Se ha recolocado?</translation>
  </message>
  <message>
   <source>Parts of the score</source>
   <translation>Componentes de la puntuación</translation>
  </message>
  <message>
   <source>Patient</source>
   <translation>Paciente</translation>
  </message>
  <message>
   <source>Patient details</source>
   <translation>Datos del paciente</translation>
  </message>
  <message>
   <source>Patient not known</source>
   <translation>Paciente desconocido</translation>
  </message>
  <message>
   <source>Patient unknown</source>
   <translation>Paciente desconocido</translation>
  </message>
  <message>
   <source>Patients</source>
   <translation>Pacientes</translation>
  </message>
  <message>
   <source>Patients' tiles</source>
   <translation>Recuadros de pacientes</translation>
  </message>
  <message>
   <source>Pause</source>
   <translation>Pausa</translation>
  </message>
  <message>
   <source>Pause audio</source>
   <translation>Pausar audio</translation>
  </message>
  <message>
   <source>Paused %1</source>
   <translation>Pausa %1</translation>
  </message>
  <message>
   <source>Picture or folder</source>
   <translation>Imagen o carpeta</translation>
  </message>
  <message>
   <source>Places are estimates from radio signals. A dashed outline means that the sensor is not located, and the bed is assumed.</source>
   <translation>Los lugares se estiman por radio. Un contorno discontinuo indica que el sensor no está localizado y se supone la cama.</translation>
  </message>
  <message>
   <source>Playback</source>
   <translation>Reproducción</translation>
  </message>
  <message>
   <source>Pleth</source>
   <translation>Pleth</translation>
  </message>
  <message>
   <source>Pleth, infrared</source>
   <translation>Pleth, infrarrojo</translation>
  </message>
  <message>
   <source>Pleth, red</source>
   <translation>Pleth, rojo</translation>
  </message>
  <message>
   <source>Poor signal</source>
   <translation>Señal deficiente</translation>
  </message>
  <message>
   <source>Posture</source>
   <translation>Postura</translation>
  </message>
  <message>
   <source>Posture and activity</source>
   <translation>Postura y actividad</translation>
  </message>
  <message>
   <source>Posture needs an accelerometer on the chest, and this source has none.</source>
   <translation>La postura requiere un acelerómetro en el tórax, y esta fuente no lo tiene.</translation>
  </message>
  <message>
   <source>Posture, battery and signal unknown</source>
   <translation>Postura, batería y señal desconocidas</translation>
  </message>
  <message>
   <source>Pressure</source>
   <translation>Presión</translation>
  </message>
  <message>
   <source>Pressure, last %1</source>
   <translation>Presión, últimos %1</translation>
  </message>
  <message>
   <source>Previous</source>
   <translation>Anterior</translation>
  </message>
  <message>
   <source>Previous alarm</source>
   <translation>Alarma anterior</translation>
  </message>
  <message>
   <source>Print %1, then delete that file. Until then, unlock by typing
%2</source>
   <translation>Imprima %1 y borre ese archivo. Hasta entonces, desbloquee escribiendo
%2</translation>
  </message>
  <message>
   <source>Print wristband</source>
   <translation>Imprimir pulsera</translation>
  </message>
  <message>
   <source>Privacy</source>
   <translation>Privacidad</translation>
  </message>
  <message>
   <source>Progress</source>
   <translation>Progreso</translation>
  </message>
  <message>
   <source>Progress of the export</source>
   <translation>Progreso de la exportación</translation>
  </message>
  <message>
   <source>Pulse</source>
   <translation>Pulso</translation>
  </message>
  <message>
   <source>Pulse arrival time</source>
   <translation>Tiempo de llegada del pulso</translation>
  </message>
  <message>
   <source>Pulse image and hold-down</source>
   <translation>Imagen del pulso y presión de apoyo</translation>
  </message>
  <message>
   <source>Pulse pressure  %1</source>
   <translation>Presión de pulso  %1</translation>
  </message>
  <message>
   <source>Pulse speed  %1 m/s</source>
   <translation>Veloc. del pulso  %1 m/s</translation>
  </message>
  <message>
   <source>Pulseward</source>
   <translation>Pulseward</translation>
  </message>
  <message>
   <source>Pulseward review</source>
   <translation>Revisión de Pulseward</translation>
  </message>
  <message>
   <source>Pulseward station: %1</source>
   <translation>Central Pulseward: %1</translation>
  </message>
  <message>
   <source>Pulseward: %1</source>
   <translation>Pulseward: %1</translation>
  </message>
  <message>
   <source>REPLAY</source>
   <translation>REPROD.</translation>
  </message>
  <message>
   <source>Raise your arm high</source>
   <translation>Levante bien el brazo</translation>
  </message>
  <message>
   <source>Raise: %1</source>
   <translation>Subir: %1</translation>
  </message>
  <message>
   <source>Raised: %1</source>
   <translation>Sube de prioridad: %1</translation>
  </message>
  <message>
   <source>Range</source>
   <translation>Intervalo</translation>
  </message>
  <message>
   <source>Range of the trends</source>
   <translation>Intervalo de las tendencias</translation>
  </message>
  <message>
   <source>Reading %1…</source>
   <translation>Leyendo %1…</translation>
  </message>
  <message>
   <source>Reading the stay…</source>
   <translation>Leyendo la estancia…</translation>
  </message>
  <message>
   <source>Recorded waveforms</source>
   <translation>Curvas registradas</translation>
  </message>
  <message>
   <source>Recordings and stays (*.hea *.edf *.bdf *.csv *.pulseward)</source>
   <translation>Registros y estancias (*.hea *.edf *.bdf *.csv *.pulseward)</translation>
  </message>
  <message>
   <source>Remove</source>
   <translation>Quitar</translation>
  </message>
  <message>
   <source>Remove %1</source>
   <translation>Quitar %1</translation>
  </message>
  <message>
   <source>Remove %1?</source>
   <translation>¿Quitar a %1?</translation>
  </message>
  <message>
   <source>Remove bed</source>
   <translation>Quitar cama</translation>
  </message>
  <message>
   <source>Remove bed %1?</source>
   <translation>¿Quitar la cama %1?</translation>
  </message>
  <message>
   <source>Remove this sensor?</source>
   <translation>¿Quitar este sensor?</translation>
  </message>
  <message>
   <source>Removes name, id, birth date, staff and notes, but not dates and times.</source>
   <translation>Quita nombre, ID, nacimiento, personal y notas, pero no fechas ni horas.</translation>
  </message>
  <message>
   <source>Replace</source>
   <translation>Reemplazar</translation>
  </message>
  <message>
   <source>Replace what is already there?</source>
   <translation>¿Reemplazar lo que ya existe?</translation>
  </message>
  <message>
   <source>Replayed</source>
   <translation>Reproducida</translation>
  </message>
  <message>
   <source>Replayed data</source>
   <translation>Reproducción</translation>
  </message>
  <message>
   <source>Research software,
not a certified medical device</source>
   <translation>Software de investigación, no es
producto sanitario certificado</translation>
  </message>
  <message>
   <source>Research software,
not a medical device</source>
   <translation>Para investigación, no
es producto sanitario</translation>
  </message>
  <message>
   <source>Research software, not a certified medical device</source>
   <translation>Software de investigación, no es producto sanitario certificado</translation>
  </message>
  <message>
   <source>Reset</source>
   <translation>Restablecer</translation>
  </message>
  <message>
   <source>Resp</source>
   <translation>Resp</translation>
  </message>
  <message>
   <source>Respiration</source>
   <translation>Frecuencia respiratoria</translation>
  </message>
  <message>
   <source>Response</source>
   <translation>Respuesta</translation>
  </message>
  <message>
   <source>Resting</source>
   <translation>En reposo</translation>
  </message>
  <message>
   <source>Result of the export</source>
   <translation>Resultado de la exportación</translation>
  </message>
  <message>
   <source>Resume</source>
   <translation>Reanudar</translation>
  </message>
  <message>
   <source>Resume audio</source>
   <translation>Activar audio</translation>
  </message>
  <message>
   <source>Room %1</source>
   <translation>Hab. %1</translation>
  </message>
  <message>
   <source>Room air</source>
   <translation>Aire ambiente</translation>
  </message>
  <message>
   <source>Run</source>
   <translation>Ejecutar</translation>
  </message>
  <message>
   <source>SD</source>
   <translation>DE</translation>
  </message>
  <message>
   <source>SETTINGS NOT SAVED: a restart will undo them</source>
   <translation>AJUSTES SIN GUARDAR: se perderán al reiniciar</translation>
  </message>
  <message>
   <source>SIM</source>
   <translation>SIM</translation>
  </message>
  <message>
   <source>SOUND OFF: alarms are only shown</source>
   <translation>SIN SONIDO: las alarmas solo se muestran</translation>
  </message>
  <message>
   <source>SOURCE FAILED: not monitoring</source>
   <translation>FALLO DE LA FUENTE: sin monitorizar</translation>
  </message>
  <message>
   <source>SYS %1</source>
   <translation>SIS %1</translation>
  </message>
  <message>
   <source>Sample rate</source>
   <translation>Frecuencia de muestreo</translation>
  </message>
  <message>
   <source>Save the label as</source>
   <translation>Guardar la etiqueta como</translation>
  </message>
  <message>
   <source>Scale 2 only for a target of 88–92 %</source>
   <translation>Escala 2 solo con objetivo de 88–92 %</translation>
  </message>
  <message>
   <source>Scan a sensor</source>
   <translation>Escanear sensor</translation>
  </message>
  <message>
   <source>Scan badge</source>
   <translation>Escanear tarjeta</translation>
  </message>
  <message>
   <source>Scan it to unlock the screen.</source>
   <translation>Escanéela para desbloquear la pantalla.</translation>
  </message>
  <message>
   <source>Scan the badge of %1.</source>
   <translation>Escanee la tarjeta de %1.</translation>
  </message>
  <message>
   <source>Scan the patient's wristband</source>
   <translation>Escanee la pulsera del paciente</translation>
  </message>
  <message>
   <source>Scan the sensor for %1</source>
   <translation>Escanee el sensor para %1</translation>
  </message>
  <message>
   <source>Scan the sensor's label</source>
   <translation>Escanee la etiqueta del sensor</translation>
  </message>
  <message>
   <source>Scan the wristband, or touch Admit.</source>
   <translation>Escanee la pulsera o pulse Ingresar.</translation>
  </message>
  <message>
   <source>Scan your staff badge.</source>
   <translation>Escanee su tarjeta de personal.</translation>
  </message>
  <message>
   <source>Scenarios</source>
   <translation>Escenarios</translation>
  </message>
  <message>
   <source>Search</source>
   <translation>Buscar</translation>
  </message>
  <message>
   <source>Search by name, ID, clinician, date or source</source>
   <translation>Nombre, ID, médico, fecha, fuente</translation>
  </message>
  <message>
   <source>Sensor</source>
   <translation>Sensor</translation>
  </message>
  <message>
   <source>Sensors</source>
   <translation>Sensores</translation>
  </message>
  <message>
   <source>Set up badge</source>
   <translation>Configurar tarjeta</translation>
  </message>
  <message>
   <source>Set up the first staff badge</source>
   <translation>Configure la primera tarjeta de personal</translation>
  </message>
  <message>
   <source>Setup</source>
   <translation>Ajustes</translation>
  </message>
  <message>
   <source>Shift</source>
   <translation>Mayús</translation>
  </message>
  <message>
   <source>Shift+</source>
   <translation>Mayús+</translation>
  </message>
  <message>
   <source>Show</source>
   <translation>Mostrar</translation>
  </message>
  <message>
   <source>Show sensors</source>
   <translation>Ver sensores</translation>
  </message>
  <message>
   <source>Signal fair</source>
   <translation>Señal regular</translation>
  </message>
  <message>
   <source>Signal good</source>
   <translation>Señal buena</translation>
  </message>
  <message>
   <source>Signal strong</source>
   <translation>Señal fuerte</translation>
  </message>
  <message>
   <source>Signal weak</source>
   <translation>Señal débil</translation>
  </message>
  <message>
   <source>Simulated</source>
   <translation>Simulada</translation>
  </message>
  <message>
   <source>Simulated data</source>
   <translation>Simulación</translation>
  </message>
  <message>
   <source>Sitting</source>
   <translation>Sentado</translation>
  </message>
  <message>
   <source>Six files: waveforms, vital signs, beats, alarms, cuff readings and notes.</source>
   <translation>Seis archivos: curvas, constantes, latidos, alarmas, lecturas del manguito y notas.</translation>
  </message>
  <message>
   <source>Slower: measures on the way down</source>
   <translation>Más lento: mide al desinflar</translation>
  </message>
  <message>
   <source>Some not live</source>
   <translation>Parte no real</translation>
  </message>
  <message>
   <source>Sound</source>
   <translation>Sonido</translation>
  </message>
  <message>
   <source>Sound is off: the monitor was started with --no-sound.</source>
   <translation>Sin sonido: el monitor se inició con --no-sound.</translation>
  </message>
  <message>
   <source>Sounded</source>
   <translation>Sonó</translation>
  </message>
  <message>
   <source>Sounded: %1</source>
   <translation>Sonó: %1</translation>
  </message>
  <message>
   <source>Source</source>
   <translation>Fuente</translation>
  </message>
  <message>
   <source>SpO₂</source>
   <translation>SpO₂</translation>
  </message>
  <message>
   <source>SpO₂ scale 1</source>
   <translation>SpO₂ escala 1</translation>
  </message>
  <message>
   <source>SpO₂ scale 2</source>
   <translation>SpO₂ escala 2</translation>
  </message>
  <message>
   <source>SpO₂, scale %1</source>
   <translation>SpO₂, escala %1</translation>
  </message>
  <message>
   <source>Space</source>
   <translation>Espacio</translation>
  </message>
  <message>
   <source>Speaking to you. Answer afterwards</source>
   <translation>Le están hablando. Responda después</translation>
  </message>
  <message>
   <source>Speed</source>
   <translation>Velocidad</translation>
  </message>
  <message>
   <source>Staff</source>
   <translation>Personal</translation>
  </message>
  <message>
   <source>Stand up straight</source>
   <translation>Póngase de pie, erguido</translation>
  </message>
  <message>
   <source>Standing</source>
   <translation>De pie</translation>
  </message>
  <message>
   <source>Start</source>
   <translation>Iniciar</translation>
  </message>
  <message>
   <source>Start cuff</source>
   <translation>Iniciar PNI</translation>
  </message>
  <message>
   <source>State</source>
   <translation>Estado</translation>
  </message>
  <message>
   <source>Station</source>
   <translation>Central</translation>
  </message>
  <message>
   <source>Status</source>
   <translation>Estado</translation>
  </message>
  <message>
   <source>Stay locked</source>
   <translation>No desbloquear</translation>
  </message>
  <message>
   <source>Stays</source>
   <translation>Estancias</translation>
  </message>
  <message>
   <source>Stays fixed</source>
   <translation>Fija</translation>
  </message>
  <message>
   <source>Step 1 of 2. A patient who cannot stand safely sits bolt upright.</source>
   <translation>Paso 1 de 2. Si no puede estar de pie con seguridad, que se siente muy erguido.</translation>
  </message>
  <message>
   <source>Step 2 of 2. Lower the head of the bed.</source>
   <translation>Paso 2 de 2. Baje el cabecero de la cama.</translation>
  </message>
  <message>
   <source>Stop</source>
   <translation>Parar</translation>
  </message>
  <message>
   <source>Stop automatic</source>
   <translation>Parar automático</translation>
  </message>
  <message>
   <source>Stop cuff</source>
   <translation>Parar PNI</translation>
  </message>
  <message>
   <source>Stopped</source>
   <translation>Detenido</translation>
  </message>
  <message>
   <source>Stopped.</source>
   <translation>Detenido.</translation>
  </message>
  <message>
   <source>Storage</source>
   <translation>Archivo</translation>
  </message>
  <message>
   <source>Strap</source>
   <translation>Correa</translation>
  </message>
  <message>
   <source>Supervising clinician</source>
   <translation>Médico responsable</translation>
  </message>
  <message>
   <source>Sweep speed</source>
   <translation>Velocidad de barrido</translation>
  </message>
  <message>
   <source>Switched off</source>
   <translation>Desactivado</translation>
  </message>
  <message>
   <source>Systolic</source>
   <translation>Sistólica</translation>
  </message>
  <message>
   <source>Systolic must be above diastolic.</source>
   <translation>La sistólica debe superar la diastólica.</translation>
  </message>
  <message>
   <source>Talk to the bed</source>
   <translation>Hablar con la cama</translation>
  </message>
  <message>
   <source>Technical</source>
   <translation>Técnicas</translation>
  </message>
  <message>
   <source>Temp</source>
   <translation>Temp</translation>
  </message>
  <message>
   <source>Temperature</source>
   <translation>Temperatura</translation>
  </message>
  <message>
   <source>Test sound</source>
   <translation>Probar sonido</translation>
  </message>
  <message>
   <source>That PIN cannot be used</source>
   <translation>No se puede usar ese PIN</translation>
  </message>
  <message>
   <source>That badge is not known here. Scan your staff badge.</source>
   <translation>Tarjeta desconocida aquí. Escanee su tarjeta de personal.</translation>
  </message>
  <message>
   <source>That cannot be a pressure in %1. Check the numbers.</source>
   <translation>Eso no puede ser una presión en %1. Revise las cifras.</translation>
  </message>
  <message>
   <source>That is a product code. It names neither a patient nor a sensor's address.</source>
   <translation>Eso es un código de producto. No indica un paciente ni la dirección de un sensor.</translation>
  </message>
  <message>
   <source>That is a sensor's label, not a wristband.</source>
   <translation>Eso es la etiqueta de un sensor, no una pulsera.</translation>
  </message>
  <message>
   <source>That is a staff badge.</source>
   <translation>Eso es una tarjeta de personal.</translation>
  </message>
  <message>
   <source>That is a wristband, not a sensor's label.</source>
   <translation>Eso es una pulsera, no la etiqueta de un sensor.</translation>
  </message>
  <message>
   <source>That is not a badge</source>
   <translation>Eso no es una tarjeta</translation>
  </message>
  <message>
   <source>That is not a badge. Scan your staff badge.</source>
   <translation>Eso no es una tarjeta. Escanee su tarjeta de personal.</translation>
  </message>
  <message>
   <source>That is not a sensor's address, which starts with ble: or serial:</source>
   <translation>Eso no es la dirección de un sensor, que empieza por ble: o serial:</translation>
  </message>
  <message>
   <source>That is the wristband again. Now scan the sensor.</source>
   <translation>Es otra vez la pulsera. Ahora escanee el sensor.</translation>
  </message>
  <message>
   <source>That is with the limits set at %1.</source>
   <translation>Eso es con los límites fijados en %1.</translation>
  </message>
  <message>
   <source>The PIN is asked for once you choose Badge and PIN under Staff, Locking.</source>
   <translation>El PIN se pedirá cuando elija Tarjeta y PIN en Personal, Bloqueo.</translation>
  </message>
  <message>
   <source>The PINs differ</source>
   <translation>Los PIN no coinciden</translation>
  </message>
  <message>
   <source>The audio device is missing or has failed.</source>
   <translation>El dispositivo de audio falta o ha fallado.</translation>
  </message>
  <message>
   <source>The badge was not added</source>
   <translation>No se añadió la tarjeta</translation>
  </message>
  <message>
   <source>The beat tone falls in pitch with SpO₂.</source>
   <translation>El tono de latido se hace más grave al bajar la SpO₂.</translation>
  </message>
  <message>
   <source>The bed chimes, and shows who is calling</source>
   <translation>La cama emite un tono y muestra quién llama</translation>
  </message>
  <message>
   <source>The bed did not answer</source>
   <translation>La cama no respondió</translation>
  </message>
  <message>
   <source>The bed hears you. Let go to listen.</source>
   <translation>La cama le oye. Suelte para escuchar.</translation>
  </message>
  <message>
   <source>The bedside monitor records each stay in
%1

To review a WFDB, EDF, BDF or CSV recording, or a stay from elsewhere,
drop it here or choose Open.</source>
   <translation>El monitor de cabecera guarda cada estancia en
%1

Para revisar un registro WFDB, EDF, BDF o CSV, o una estancia de otro lugar,
suéltelo aquí o elija Abrir.</translation>
  </message>
  <message>
   <source>The chosen alarm</source>
   <translation>La alarma elegida</translation>
  </message>
  <message>
   <source>The continuous pressure and the arterial line's are never known together in this range. The continuous pressure needs an ECG, a pulse and a cuff reading.</source>
   <translation>La presión continua y la invasiva nunca se conocen a la vez en este intervalo. La continua necesita ECG, pulso y una lectura del manguito.</translation>
  </message>
  <message>
   <source>The cycle gave no reading</source>
   <translation>El ciclo no dio lectura</translation>
  </message>
  <message>
   <source>The demo ends, and the alarm limits go back to their defaults.</source>
   <translation>La demo termina y los límites de alarma vuelven a sus valores por defecto.</translation>
  </message>
  <message>
   <source>The demo starts again, with the default alarm limits.</source>
   <translation>La demo vuelve a empezar, con los límites de alarma por defecto.</translation>
  </message>
  <message>
   <source>The export was cancelled.</source>
   <translation>Se canceló la exportación.</translation>
  </message>
  <message>
   <source>The finger is resting.</source>
   <translation>El dedo descansa.</translation>
  </message>
  <message>
   <source>The finger rests for another %1.</source>
   <translation>El dedo descansa %1 más.</translation>
  </message>
  <message>
   <source>The first below that has a number</source>
   <translation>La primera de abajo que tenga valor</translation>
  </message>
  <message>
   <source>The label was not saved</source>
   <translation>No se guardó la etiqueta</translation>
  </message>
  <message>
   <source>The line is open.</source>
   <translation>La línea está abierta.</translation>
  </message>
  <message>
   <source>The mean must lie between diastolic and systolic.</source>
   <translation>La media debe estar entre la diastólica y la sistólica.</translation>
  </message>
  <message>
   <source>The note that you typed has not been added.</source>
   <translation>La nota que escribió no se ha añadido.</translation>
  </message>
  <message>
   <source>The note was not added. %1</source>
   <translation>No se añadió la nota. %1</translation>
  </message>
  <message>
   <source>The numbers are frozen. Resume under More, Playback.</source>
   <translation>Cifras congeladas. Reanude en Más, Reproducción.</translation>
  </message>
  <message>
   <source>The patient lowers, raises and lowers the arm with the sensors, holding still each time. It tunes the continuous pressure.</source>
   <translation>El paciente baja, sube y baja el brazo de los sensores, sin moverlo en cada posición. Así se ajusta la presión continua.</translation>
  </message>
  <message>
   <source>The range must lie in the stay, and end after it begins.</source>
   <translation>El intervalo debe estar dentro de la estancia y terminar después de empezar.</translation>
  </message>
  <message>
   <source>The recording is now in the list of stays, as %1.</source>
   <translation>El registro ya está en la lista de estancias, como %1.</translation>
  </message>
  <message>
   <source>The result below is for other settings. Run again.</source>
   <translation>El resultado de abajo es de otros ajustes. Ejecute de nuevo.</translation>
  </message>
  <message>
   <source>The same PIN again</source>
   <translation>Repita el PIN</translation>
  </message>
  <message>
   <source>The same alarms, at the same moments.</source>
   <translation>Las mismas alarmas, en los mismos momentos.</translation>
  </message>
  <message>
   <source>The sensor was not paired</source>
   <translation>No se vinculó el sensor</translation>
  </message>
  <message>
   <source>The sleeve's pressure</source>
   <translation>Presión de la funda</translation>
  </message>
  <message>
   <source>The solid line is the artery. Keep it on the dashed line, and the strap in the green. A cross is a detector that is left out.</source>
   <translation>La línea continua es la arteria. Manténgala sobre la discontinua, y la correa en verde. Una cruz es un detector excluido.</translation>
  </message>
  <message>
   <source>The stay cannot be read: %1</source>
   <translation>No se puede leer la estancia: %1</translation>
  </message>
  <message>
   <source>The stay is never changed. The cuff inflates when it did at the bed.</source>
   <translation>La estancia nunca se modifica. El manguito se infla cuando lo hizo en la cama.</translation>
  </message>
  <message>
   <source>The stays cannot be listed</source>
   <translation>No se pueden listar las estancias</translation>
  </message>
  <message>
   <source>The strip cannot be read: %1</source>
   <translation>No se puede leer la tira: %1</translation>
  </message>
  <message>
   <source>The whole stay</source>
   <translation>Toda la estancia</translation>
  </message>
  <message>
   <source>The wristband matches</source>
   <translation>La pulsera coincide</translation>
  </message>
  <message>
   <source>The wristband was not saved</source>
   <translation>No se guardó la pulsera</translation>
  </message>
  <message>
   <source>Their badge will no longer unlock this monitor.</source>
   <translation>Su tarjeta ya no desbloqueará este monitor.</translation>
  </message>
  <message>
   <source>Then</source>
   <translation>Entonces</translation>
  </message>
  <message>
   <source>Then hold still</source>
   <translation>Luego no se mueva</translation>
  </message>
  <message>
   <source>Then touch In position</source>
   <translation>Luego pulse En posición</translation>
  </message>
  <message>
   <source>There is no more signal. The trends remain.</source>
   <translation>No hay más señal. Las tendencias se conservan.</translation>
  </message>
  <message>
   <source>There were too many wrong badges or PINs.</source>
   <translation>Demasiadas tarjetas o PIN incorrectos.</translation>
  </message>
  <message>
   <source>These limits are in force (%1).</source>
   <translation>Límites vigentes (%1).</translation>
  </message>
  <message>
   <source>They are in %1</source>
   <translation>Están en %1</translation>
  </message>
  <message>
   <source>This alarm rests on no measured limit. The others were:</source>
   <translation>Esta alarma no depende de un límite medido. Los demás eran:</translation>
  </message>
  <message>
   <source>This file has no time column.
How many rows does it have for each second?</source>
   <translation>Este archivo no tiene columna de tiempo.
¿Cuántas filas tiene por segundo?</translation>
  </message>
  <message>
   <source>This is an example plan, not your ward's: give that with --plan</source>
   <translation>Es un plano de ejemplo, no el de su planta: indíquelo con --plan</translation>
  </message>
  <message>
   <source>This range:</source>
   <translation>Este intervalo:</translation>
  </message>
  <message>
   <source>This source has no cuff. Type another cuff's reading under Measure.</source>
   <translation>Esta fuente no tiene manguito. Anote la lectura de otro en Medir.</translation>
  </message>
  <message>
   <source>This stay has no arterial line to compare the continuous pressure with.</source>
   <translation>Esta estancia no tiene vía arterial con la que comparar la presión continua.</translation>
  </message>
  <message>
   <source>This stay is not being recorded, so there is no strip.</source>
   <translation>Esta estancia no se está registrando, así que no hay tira.</translation>
  </message>
  <message>
   <source>This stay is not being recorded.</source>
   <translation>Esta estancia no se está registrando.</translation>
  </message>
  <message>
   <source>Time</source>
   <translation>Tiempo</translation>
  </message>
  <message>
   <source>Time and activity</source>
   <translation>Hora y actividad</translation>
  </message>
  <message>
   <source>Time elapsed</source>
   <translation>Transcurrido</translation>
  </message>
  <message>
   <source>Time of the values</source>
   <translation>Momento de los valores</translation>
  </message>
  <message>
   <source>Time to run</source>
   <translation>Periodo a evaluar</translation>
  </message>
  <message>
   <source>Timeline</source>
   <translation>Línea de tiempo</translation>
  </message>
  <message>
   <source>Tonometer</source>
   <translation>Tonómetro</translation>
  </message>
  <message>
   <source>Touch to enter</source>
   <translation>Toque para escribir</translation>
  </message>
  <message>
   <source>Trends</source>
   <translation>Tendencias</translation>
  </message>
  <message>
   <source>Trends and alarms</source>
   <translation>Tendencias y alarmas</translation>
  </message>
  <message>
   <source>Try again</source>
   <translation>Reintentar</translation>
  </message>
  <message>
   <source>Try again in %1 s</source>
   <translation>Reinténtelo en %1 s</translation>
  </message>
  <message>
   <source>Try fewer words, or a date written as year-month-day. Esc clears the search.</source>
   <translation>Pruebe con menos palabras, o una fecha como año-mes-día. Esc borra la búsqueda.</translation>
  </message>
  <message>
   <source>Trying again in %1.</source>
   <translation>Nuevo intento en %1.</translation>
  </message>
  <message>
   <source>Turning</source>
   <translation>Postura</translation>
  </message>
  <message>
   <source>Turns: %1, the last %2 ago</source>
   <translation>Giros: %1, el último hace %2</translation>
  </message>
  <message>
   <source>Type</source>
   <translation>Escribir</translation>
  </message>
  <message>
   <source>Type a cuff reading taken just now, in %1.</source>
   <translation>Anote una lectura recién tomada, en %1.</translation>
  </message>
  <message>
   <source>Type a path</source>
   <translation>Escribir ruta</translation>
  </message>
  <message>
   <source>Type the same PIN twice.</source>
   <translation>Escriba el mismo PIN dos veces.</translation>
  </message>
  <message>
   <source>Type the year, the month and the day, as in 1958-03-27.</source>
   <translation>Escriba el año, el mes y el día, como en 1958-03-27.</translation>
  </message>
  <message>
   <source>Typed in</source>
   <translation>Anotada</translation>
  </message>
  <message>
   <source>Undated</source>
   <translation>Sin fecha</translation>
  </message>
  <message>
   <source>Unfinished note</source>
   <translation>Nota sin terminar</translation>
  </message>
  <message>
   <source>Unknown</source>
   <translation>No consta</translation>
  </message>
  <message>
   <source>Unlock</source>
   <translation>Desbloquear</translation>
  </message>
  <message>
   <source>Unlock with</source>
   <translation>Desbloquear con</translation>
  </message>
  <message>
   <source>Unnamed</source>
   <translation>Sin nombre</translation>
  </message>
  <message>
   <source>Unnamed stay</source>
   <translation>Estancia sin nombre</translation>
  </message>
  <message>
   <source>Unnamed · %1</source>
   <translation>Sin nombre · %1</translation>
  </message>
  <message>
   <source>Unreadable</source>
   <translation>Ilegible</translation>
  </message>
  <message>
   <source>Until</source>
   <translation>Hasta</translation>
  </message>
  <message>
   <source>Up</source>
   <translation>Subir</translation>
  </message>
  <message>
   <source>Upright</source>
   <translation>Erguido</translation>
  </message>
  <message>
   <source>Urgent alarms lost</source>
   <translation>Alarmas urgentes perdidas</translation>
  </message>
  <message>
   <source>Urgent review</source>
   <translation>Valorar urgente</translation>
  </message>
  <message>
   <source>Use this reading</source>
   <translation>Usar esta lectura</translation>
  </message>
  <message>
   <source>V</source>
   <comment>a ventricular beat</comment>
   <translation>V</translation>
  </message>
  <message>
   <source>Values at %1</source>
   <translation>Valores en %1</translation>
  </message>
  <message>
   <source>Varied</source>
   <translation>Varió</translation>
  </message>
  <message>
   <source>Venting</source>
   <translation>Vaciando</translation>
  </message>
  <message>
   <source>Ventricular beats above %1</source>
   <translation>Latidos ventriculares a más de %1</translation>
  </message>
  <message>
   <source>Ventricular tachycardia above</source>
   <translation>Taquicardia ventricular, más de</translation>
  </message>
  <message>
   <source>Very high</source>
   <translation>Muy alto</translation>
  </message>
  <message>
   <source>Very high cannot be below High.</source>
   <translation>Muy alto no puede ser menor que Alto.</translation>
  </message>
  <message>
   <source>Very low</source>
   <translation>Muy bajo</translation>
  </message>
  <message>
   <source>Very low cannot be above Low.</source>
   <translation>Muy bajo no puede superar a Bajo.</translation>
  </message>
  <message>
   <source>Vital signs</source>
   <translation>Constantes vitales</translation>
  </message>
  <message>
   <source>Vital signs and cuff readings, for a hospital's records.</source>
   <translation>Constantes y lecturas del manguito, para la historia clínica.</translation>
  </message>
  <message>
   <source>Vital signs each minute, cuff readings and alarms, as a monitor sends them.</source>
   <translation>Constantes cada minuto, lecturas del manguito y alarmas, como las envía un monitor.</translation>
  </message>
  <message>
   <source>Vitals</source>
   <translation>Constantes</translation>
  </message>
  <message>
   <source>Voice line</source>
   <translation>Línea de voz</translation>
  </message>
  <message>
   <source>WFDB (PhysioNet)</source>
   <translation>WFDB (PhysioNet)</translation>
  </message>
  <message>
   <source>Wait until the cuff is empty</source>
   <translation>Espere a que se vacíe el manguito</translation>
  </message>
  <message>
   <source>Waiting for a reading</source>
   <translation>Esperando una lectura</translation>
  </message>
  <message>
   <source>Waiting for both pressures</source>
   <translation>Esperando ambas presiones</translation>
  </message>
  <message>
   <source>Waiting for the sensor</source>
   <translation>Esperando al sensor</translation>
  </message>
  <message>
   <source>Walking</source>
   <translation>Camina</translation>
  </message>
  <message>
   <source>Walking raises high HR limits by</source>
   <translation>Caminar sube límites de FC en</translation>
  </message>
  <message>
   <source>Walking raises high pressure limits by</source>
   <translation>Caminar sube límites de presión en</translation>
  </message>
  <message>
   <source>Ward</source>
   <translation>Planta</translation>
  </message>
  <message>
   <source>Warning: %1</source>
   <translation>Advertencia: %1</translation>
  </message>
  <message>
   <source>Was %1</source>
   <translation>Era %1</translation>
  </message>
  <message>
   <source>Was the sensor moved?</source>
   <translation>¿Se ha recolocado el sensor?</translation>
  </message>
  <message>
   <source>Waveform strip</source>
   <translation>Tira de curvas</translation>
  </message>
  <message>
   <source>Waveforms</source>
   <translation>Curvas</translation>
  </message>
  <message>
   <source>Weight must be %1 to %2 kg.</source>
   <translation>El peso debe ser de %1 a %2 kg.</translation>
  </message>
  <message>
   <source>Weight, kg</source>
   <translation>Peso, kg</translation>
  </message>
  <message>
   <source>Well placed. Calibrated at %1.</source>
   <translation>Bien colocado. Calibrado a las %1.</translation>
  </message>
  <message>
   <source>Well placed. Now take a cuff reading on the other arm.</source>
   <translation>Bien colocado. Mida ahora con el manguito en el otro brazo.</translation>
  </message>
  <message>
   <source>What if</source>
   <translation>¿Y si?</translation>
  </message>
  <message>
   <source>What it measures will no longer be shown or raise alarms.</source>
   <translation>Lo que mide dejará de mostrarse y de generar alarmas.</translation>
  </message>
  <message>
   <source>What the trends show</source>
   <translation>Vista de tendencias</translation>
  </message>
  <message>
   <source>What the waveforms show</source>
   <translation>Vista de curvas</translation>
  </message>
  <message>
   <source>When last heard</source>
   <translation>En el último contacto</translation>
  </message>
  <message>
   <source>When last heard, acknowledged</source>
   <translation>En el último contacto, confirmada</translation>
  </message>
  <message>
   <source>Who did what</source>
   <translation>Quién hizo qué</translation>
  </message>
  <message>
   <source>Whole floor</source>
   <translation>Toda la planta</translation>
  </message>
  <message>
   <source>Whole stay</source>
   <translation>Toda la estancia</translation>
  </message>
  <message>
   <source>Whose badge is it?</source>
   <translation>¿De quién es la tarjeta?</translation>
  </message>
  <message>
   <source>Would reach %1 priority instead of %2. %3</source>
   <translation>Alcanzaría prioridad %1 en vez de %2. %3</translation>
  </message>
  <message>
   <source>Wrist %1 cm above the shoulder</source>
   <translation>Muñeca %1 cm sobre el hombro</translation>
  </message>
  <message>
   <source>Wrist %1 cm below the shoulder</source>
   <translation>Muñeca %1 cm bajo el hombro</translation>
  </message>
  <message>
   <source>Wristband saved for printing</source>
   <translation>Pulsera guardada para imprimir</translation>
  </message>
  <message>
   <source>Wrong PIN. Try again</source>
   <translation>PIN incorrecto. Reinténtelo</translation>
  </message>
  <message>
   <source>Your PIN</source>
   <translation>Su PIN</translation>
  </message>
  <message>
   <source>Your name</source>
   <translation>Su nombre</translation>
  </message>
  <message>
   <source>Zero at %1</source>
   <translation>Cero en %1</translation>
  </message>
  <message>
   <source>Zoom in to see the beats</source>
   <translation>Acerque para ver los latidos</translation>
  </message>
  <message>
   <source>acknowledged</source>
   <translation>confirmada</translation>
  </message>
  <message>
   <source>against cuff pressure</source>
   <translation>frente a presión del manguito</translation>
  </message>
  <message>
   <source>against effective pressure</source>
   <translation>frente a presión efectiva</translation>
  </message>
  <message>
   <source>and %1 more</source>
   <translation>y %1 más</translation>
  </message>
  <message>
   <source>assumed</source>
   <translation>supuesto</translation>
  </message>
  <message>
   <source>assumed to be at the bed</source>
   <translation>se supone en la cama</translation>
  </message>
  <message>
   <source>at %1</source>
   <translation>a las %1</translation>
  </message>
  <message>
   <source>at the bed</source>
   <translation>en la cama</translation>
  </message>
  <message>
   <source>band: ±2 SD    ◆ cuff</source>
   <translation>banda: ±2 DE    ◆ PNI</translation>
  </message>
  <message>
   <source>born %1</source>
   <translation>nac. %1</translation>
  </message>
  <message>
   <source>calibrates in %1</source>
   <translation>calibra en %1</translation>
  </message>
  <message>
   <source>clinician %1</source>
   <translation>médico %1</translation>
  </message>
  <message>
   <source>confidence %1 %</source>
   <translation>confianza %1 %</translation>
  </message>
  <message>
   <source>cuff %1</source>
   <translation>PNI %1</translation>
  </message>
  <message>
   <source>d MMM HH:mm:ss</source>
   <translation>d MMM HH:mm:ss</translation>
  </message>
  <message>
   <source>d MMM yyyy</source>
   <translation>d MMM yyyy</translation>
  </message>
  <message>
   <source>d MMM yyyy HH:mm</source>
   <translation>d MMM yyyy HH:mm</translation>
  </message>
  <message>
   <source>ddd d MMM</source>
   <translation>ddd d MMM</translation>
  </message>
  <message>
   <source>ddd d MMM yyyy</source>
   <translation>ddd d MMM yyyy</translation>
  </message>
  <message>
   <source>dddd d MMMM</source>
   <translation>dddd, d 'de' MMMM</translation>
  </message>
  <message>
   <source>error against mean</source>
   <translation>error frente a media</translation>
  </message>
  <message>
   <source>h</source>
   <translation>h</translation>
  </message>
  <message>
   <source>high</source>
   <translation>alta</translation>
  </message>
  <message>
   <source>in or near %1</source>
   <translation>en o cerca de %1</translation>
  </message>
  <message>
   <source>just now</source>
   <translation>ahora</translation>
  </message>
  <message>
   <source>kPa</source>
   <translation>kPa</translation>
  </message>
  <message>
   <source>lasted %1</source>
   <translation>duró %1</translation>
  </message>
  <message>
   <source>low</source>
   <translation>baja</translation>
  </message>
  <message>
   <source>mV</source>
   <translation>mV</translation>
  </message>
  <message>
   <source>mV against %1</source>
   <translation>mV frente a %1</translation>
  </message>
  <message>
   <source>medium</source>
   <translation>media</translation>
  </message>
  <message>
   <source>mmHg</source>
   <translation>mmHg</translation>
  </message>
  <message>
   <source>no badge</source>
   <translation>sin tarjeta</translation>
  </message>
  <message>
   <source>no badge needed</source>
   <translation>sin tarjeta</translation>
  </message>
  <message>
   <source>no slope</source>
   <translation>sin pendiente</translation>
  </message>
  <message>
   <source>no turn in %1</source>
   <translation>%1 sin girarse</translation>
  </message>
  <message>
   <source>not ended</source>
   <translation>sin terminar</translation>
  </message>
  <message>
   <source>off</source>
   <translation>no</translation>
  </message>
  <message>
   <source>on</source>
   <translation>sí</translation>
  </message>
  <message>
   <source>s</source>
   <translation>s</translation>
  </message>
  <message>
   <source>starts in %1</source>
   <translation>empieza en %1</translation>
  </message>
  <message>
   <source>still open</source>
   <translation>aún abierta</translation>
  </message>
  <message>
   <source>the folder cannot be made</source>
   <translation>no se puede crear la carpeta</translation>
  </message>
  <message>
   <source>the patient in this bed, who is not admitted</source>
   <translation>el paciente de esta cama (sin ingresar)</translation>
  </message>
  <message>
   <source>to</source>
   <translation>a</translation>
  </message>
  <message>
   <source>touch to lock</source>
   <translation>toque: bloquear</translation>
  </message>
  <message>
   <source>varied</source>
   <translation>varió</translation>
  </message>
  <message>
   <source>waiting…</source>
   <translation>esperando…</translation>
  </message>
  <message>
   <source>walking</source>
   <translation>camina</translation>
  </message>
  <message>
   <source>yyyy-MM-dd</source>
   <translation>dd/MM/yyyy</translation>
  </message>
  <message>
   <source>yyyy-MM-dd HH:mm</source>
   <translation>dd/MM/yyyy HH:mm</translation>
  </message>
  <message>
   <source>°C</source>
   <translation>°C</translation>
  </message>
  <message>
   <source>°F</source>
   <translation>°F</translation>
  </message>
  <message>
   <source>±2 SD   ◆ cuff</source>
   <translation>±2 DE   ◆ PNI</translation>
  </message>
  <message>
   <source>×%L1</source>
   <translation>×%L1</translation>
  </message>
  <message>
   <source>×%L1 auto</source>
   <translation>×%L1 auto</translation>
  </message>
  <message>
   <source>Δ %1 %2</source>
   <translation>Δ %1 %2</translation>
  </message>
  <message>
   <source>‹ %1 %2</source>
   <translation>‹ %1 %2</translation>
  </message>
  <message>
   <source>‹ Alarm</source>
   <translation>‹ Alarma</translation>
  </message>
  <message>
   <source>□ 0.2 s × 0.5 mV</source>
   <translation>□ 0,2 s × 0,5 mV</translation>
  </message>
  <message>
   <source>◆ cuff</source>
   <translation>◆ PNI</translation>
  </message>
 </context>
</TS>
